import React, { useRef } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { EMPTY_QUERY, type Query } from '../query/query.js';
import type { Store } from '../store/store.js';
import type { Lens } from '../tracking/lens.js';
import type { ShownView } from '../tracking/proxy.js';
import { Tracker } from '../tracking/tracker.js';
import type { ViewKeeper } from '../tracking/view.js';
import { noteTracker } from './readers.js';
import type { Scope } from './scope.js';
import { useDiagnostics } from './use-diagnostics.js';
import { useEarlyEffect, type Bound } from './use-latest.js';

/** All that one of our hooks keeps between renders. One object costs less than several of React's hooks. */
interface Hook {
  /** The tracker of the latest render. */
  latest?: Tracker;
  /** That of the screen, while React renders another page in a transition. */
  committed?: ViewKeeper;
  /** Its setter, as of the last commit. */
  setter?: Bound;
}

/** What one render of a hook has. */
export interface HookBinding {
  scope: Scope;
  hook: Hook;
  tracker: ViewKeeper;
}

const fits = (tracker: ViewKeeper | undefined, store: Store, tracksAll: boolean): boolean =>
  tracker?.store === store && tracker.tracksAll === tracksAll;

function trackerOf(hook: Hook, store: Store, tracksAll: boolean): Tracker {
  if (fits(hook.latest, store, tracksAll)) return hook.latest!;
  const before = (hook.committed as Tracker | undefined) ?? hook.latest;
  hook.latest = fits(before, store, tracksAll) ? before! : new Tracker(store, tracksAll, before);
  if (import.meta.env.DEV) noteTracker(hook.latest, before);
  return hook.latest;
}

/** A hook's own state, with a tracker on this store. */
export function useHook(scope: Scope, store: Store, track = scope.settings?.track): HookBinding {
  const hook = useRef<Hook>({}).current;
  const tracker =
    scope.deferral?.useFollower(store, scope.place, track === 'all') ??
    trackerOf(hook, store, track === 'all');
  return { scope, hook, tracker };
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
