import React, { useState } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { EMPTY_QUERY, type Query } from '../../query/query.js';
import { attempt } from '../../runtime/callbacks.js';
import type { Store } from '../../store/store.js';
import type { Keeper, Render, SetState, Wake } from '../../tracking/keeper.js';
import type { Lens } from '../../tracking/lens.js';
import type { ShownView } from '../../tracking/proxy.js';
import { Tracker } from '../../tracking/tracker.js';
import type { View } from '../../tracking/view.js';
import { noteKeeper } from '../dev/readers.js';
import type { Scope } from '../provider/scope.js';
import { useDiagnostics } from '../dev/use-diagnostics.js';
import { useEarlyEffect, type Bound } from '../lifecycle/use-latest.js';

/** All that one of our hooks keeps between renders. One object costs less than several of React's hooks. */
interface Hook {
  /** The keeper of the latest render. */
  latest?: Keeper;
  /** The keeper of the last commit. It differs from `latest` while React prepares another page. */
  committed?: Keeper;
  /** Its setter, as of the last commit. */
  setter?: Bound;
}

interface HookState extends Wake {
  hook: Hook;
}

/** What one render of a hook has. */
export interface HookBinding extends Render {
  scope: Scope;
  hook: Hook;
  keeper: Keeper;
  setState: SetState;
}

const firstState = (): HookState => ({ id: 0, hook: {} });

/** A hook's own state, with a keeper for this store or feed. */
export function useKeeper(
  scope: Scope,
  origin: object,
  tracksAll: boolean,
  create: (inherited: View['inherited']) => Keeper,
): HookBinding {
  const [wake, setState] = useState(firstState);
  const { hook } = wake;
  const fits = (keeper?: Keeper): boolean =>
    keeper?.origin === origin && keeper.tracksAll === tracksAll;
  if (!fits(hook.latest)) {
    const before = hook.committed ?? hook.latest;
    hook.latest = fits(before) ? before! : create(before?.handOver());
    if (import.meta.env.DEV) noteKeeper(hook.latest, before);
  }
  return { scope, hook, keeper: hook.latest!, wake, setState, query: undefined };
}

/** A hook's own state, with the keeper and the query that its scope's pace gives it on this store. */
export function useHook(scope: Scope, store: Store, track = scope.settings?.track): HookBinding {
  const { pace, place } = scope;
  const feed = pace?.feedOf(store, place);
  const tracksAll = track === 'all';
  const binding = useKeeper(scope, feed ?? store, tracksAll, (inherited) =>
    feed ? pace!.follow(feed, { tracksAll, inherited }) : new Tracker(store, tracksAll, inherited),
  );
  binding.query = pace?.useQuery?.(store, place) ?? place.useQueryAhead?.(binding.keeper);
  return binding;
}

export const serverQueryOf = (scope: Scope, store: Store): Query =>
  scope.place.serverQuery?.(store) ?? EMPTY_QUERY;

// Before React had `<Activity>`, it skipped the cleanup of an insertion effect that Suspense hides.
// There, a keeper that was kept alive by such an effect would never stop.
const HAS_ACTIVITY = 'Activity' in React;

/**
 * What a hook's keeper shows of its store. The component re-renders when something read from it changes.
 *
 * @param setter Becomes the hook's own when React commits the render, and then gets `setterValue`.
 */
export function useView(
  binding: HookBinding,
  lens: Lens,
  setter?: Bound,
  setterValue: unknown = binding,
): ShownView {
  const { scope, hook, keeper, setState } = binding;
  const getSnapshot = (): unknown => keeper.snapshot(lens, binding.query);
  const snapshot = useSyncExternalStore(keeper.subscribe, getSnapshot, () => {
    // React calls this only on a server, and while it hydrates.
    binding.query = serverQueryOf(scope, keeper.store);
    binding.isHydrating = true;
    return getSnapshot();
  });
  const view = keeper.viewFor(lens, binding);

  useEarlyEffect(() => {
    if (hook.committed && hook.committed !== keeper) hook.committed.setState = undefined;
    hook.committed = keeper;
    hook.setter = setter;
    if (setter) setter.value = setterValue;
    keeper.page = scope.place.page;
    keeper.setState = setState;
    keeper.onCommit?.(view, binding);
    // From here on the hook is on screen, where it follows its store or its feed.
    binding.query = undefined;
    if (!HAS_ACTIVITY) return;
    return keeper.mount(() => {
      // The component is in an `<Activity>` that has never been shown.
      if (attempt(getSnapshot) !== snapshot) keeper.update();
    });
  });
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the mode never changes while an app runs
  if (import.meta.env.DEV) useDiagnostics(keeper, view);
  return view;
}
