import React, { useRef } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { EMPTY_QUERY, type Query } from '../query/query.js';
import type { TrackOption } from '../schema/options.js';
import type { Store } from '../store/store.js';
import type { Lens } from '../tracking/lens.js';
import type { ShownView } from '../tracking/proxy.js';
import { Tracker } from '../tracking/tracker.js';
import type { ViewKeeper } from '../tracking/view.js';
import type { Feed } from './follower.js';
import { noteTracker } from './readers.js';
import { useScope, type Scope } from './scope.js';
import { useDiagnostics } from './use-diagnostics.js';
import { useEarlyEffect, type Bound } from './use-latest.js';

/** All that one of our hooks keeps between renders. One object costs less than several of React's hooks. */
export interface Hook {
  /** That of the latest render. */
  tracker: ViewKeeper;
  /** That of the screen, while React renders another page in a transition. */
  committed?: ViewKeeper;
  /** Its setter, as of the last commit. */
  setter?: Bound;
}

/** What one render of a hook has. */
export interface HookBinding {
  scope: Scope;
  hook: Hook;
  /** That of this render. A later render may give `hook` another. */
  tracker: ViewKeeper;
}

type Keeper = ViewKeeper & { feed?: Feed };

const fits = (it: Keeper | undefined, store: Store, tracksAll: boolean, feed?: Feed): boolean =>
  it?.store === store && it.tracksAll === tracksAll && it.feed === feed;

/** A hook's own state, with a tracker on this store. */
export function useHook(
  { settings, deferral, place }: Scope,
  store: Store,
  track: TrackOption['track'] = settings?.track,
): Hook {
  const tracksAll = track === 'all';
  const feed = deferral?.feedOf(store, place);
  const ref = useRef<Hook>(undefined);
  const hook = ref.current;
  if (fits(hook?.tracker, store, tracksAll, feed)) return hook!;

  const before = hook?.committed ?? hook?.tracker;
  let tracker = before!;
  if (!fits(before, store, tracksAll, feed)) {
    tracker =
      deferral?.trackerFor(feed!, tracksAll, before) ?? new Tracker(store, tracksAll, before);
    if (import.meta.env.DEV) noteTracker(tracker, before);
  }
  ref.current ??= { tracker, committed: undefined, setter: undefined };
  ref.current.tracker = tracker;
  return ref.current;
}

/** For a hook without a schema. */
export function usePlainBinding(track?: TrackOption['track']): HookBinding {
  const scope = useScope();
  const hook = useHook(scope, scope.place.useStore(), track);
  return { scope, hook, tracker: hook.tracker };
}

/** Every commit has one value for a key, as React makes these updates synchronous. */
function useShownInSync(keeper: ViewKeeper, lens: Lens, scope: Scope): ShownView {
  const tracker = keeper as Tracker;
  const view = useSyncExternalStore(
    tracker.subscribe,
    () => tracker.current(lens),
    () => tracker.current(lens, serverQueryOf(scope, tracker.store)),
  );
  tracker.onRender();
  return view;
}

export const serverQueryOf = (scope: Scope, store: Store): Query =>
  scope.place.serverQuery?.(store) ?? EMPTY_QUERY;

const HAS_ACTIVITY = 'Activity' in React;

/**
 * What a hook's tracker shows of its store. The component re-renders when something read from it changes.
 *
 * @param setter Becomes the hook's own, and gets this binding, when React commits the render.
 */
export function useView(binding: HookBinding, lens: Lens, setter?: Bound): ShownView {
  const { scope, hook, tracker } = binding;
  useEarlyEffect(() => {
    hook.committed = tracker;
    hook.setter = setter;
    if (setter) setter.value = binding;
    // `<Activity>` ends the subscriptions of what it hides, and would show it again with old values.
    // It leaves insertion effects alone, so this one keeps ours going.
    return HAS_ACTIVITY ? tracker.keepAlive?.() : undefined;
  });
  const { useShown = useShownInSync } = scope;
  const view = useShown(tracker, lens, scope);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the mode never changes while an app runs
  if (import.meta.env.DEV) useDiagnostics(tracker, view);
  return view;
}
