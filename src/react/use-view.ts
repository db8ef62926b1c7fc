import React, { useDebugValue, useMemo, useRef } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { hasMode } from '../query/mode.js';
import { EMPTY_QUERY, type Query } from '../query/query.js';
import { tellBatchesApartBy } from '../store/running-event.js';
import type { Store } from '../store/store.js';
import type { Lens } from '../tracking/lens.js';
import type { ShownView } from '../tracking/proxy.js';
import { Tracker } from '../tracking/tracker.js';
import { currentActScope } from './act-scope.js';
import type { TrackOption } from './hook-options.js';
import type { Scope } from './scope.js';

export function useTracker(
  scope: Scope,
  store: Store,
  track: TrackOption['track'] = scope.track,
): Tracker {
  const tracksAll = track === 'all';
  const last = useRef<Tracker>(undefined);
  return useMemo(() => {
    last.current = new Tracker(store, tracksAll, last.current);
    return last.current;
  }, [store, tracksAll]);
}

/**
 * `<Activity>` ends the subscriptions of what it hides, and would show it again with old values.
 * It leaves insertion effects alone, so one of those keeps ours going.
 */
function useWhileHidden(tracker: Tracker): void {
  React.useInsertionEffect(() => {
    const release = tracker.retain();
    return () => {
      // The last release flushes pending writes, which an insertion effect must not do.
      if (tracker.isHidden()) void Promise.resolve().then(release);
      else release();
    };
  }, [tracker]);
}

/** Every commit has one value for a key, as React makes these updates synchronous. */
function useShownInSync(tracker: Tracker, lens: Lens, serverQuery: () => Query): ShownView {
  const view = useSyncExternalStore(
    tracker.subscribe,
    () => tracker.current(lens),
    () => tracker.current(lens, serverQuery()),
  );
  tracker.onRender();
  return view;
}

export const serverQueryOf = (scope: Scope, store: Store): Query =>
  scope.serverQuery?.(store) ?? EMPTY_QUERY;

/** What a tracker shows of its store. The component re-renders when something read from it changes. */
export function useView(scope: Scope, tracker: Tracker, lens: Lens): object {
  const { store } = tracker;
  /* eslint-disable react-hooks/rules-of-hooks -- these conditions never change while an app runs */
  if (hasMode && process.env.NODE_ENV !== 'production') {
    useDebugValue(store, ({ read }) => read().search);
    tellBatchesApartBy(currentActScope);
  }
  if ('Activity' in React) useWhileHidden(tracker);
  /* eslint-enable react-hooks/rules-of-hooks */
  const { useShown = useShownInSync } = scope;
  return useShown(tracker, lens, () => serverQueryOf(scope, store)).shown;
}
