import React, { useMemo, useRef } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { EMPTY_QUERY, type Query } from '../query/query.js';
import { soon } from '../runtime/callbacks.js';
import type { TrackOption } from '../schema/options.js';
import type { Store } from '../store/store.js';
import type { Lens } from '../tracking/lens.js';
import type { ShownView } from '../tracking/proxy.js';
import { Tracker } from '../tracking/tracker.js';
import type { ViewKeeper } from '../tracking/view.js';
import { noteTracker } from './readers.js';
import type { Scope } from './scope.js';
import { useDiagnostics } from './use-diagnostics.js';

export function useTracker(
  scope: Scope,
  store: Store,
  track: TrackOption['track'] = scope.settings?.track,
): ViewKeeper {
  const { deferral, place } = scope;
  const feed = deferral?.feedOf(store, place);
  const tracksAll = track === 'all';
  const last = useRef<ViewKeeper>(undefined);
  return useMemo(() => {
    const tracker =
      deferral?.trackerFor(feed!, tracksAll, last.current) ??
      new Tracker(store, tracksAll, last.current);
    if (import.meta.env.DEV) noteTracker(tracker, last.current);
    last.current = tracker;
    return tracker;
  }, [store, tracksAll, deferral, feed]);
}

/**
 * `<Activity>` ends the subscriptions of what it hides, and would show it again with old values.
 * It leaves insertion effects alone, so one of those keeps ours going.
 */
function useWhileHidden(tracker: Tracker): void {
  React.useInsertionEffect(() => {
    const release = tracker.keepAlive();
    return () => {
      // The last release flushes pending writes, which an insertion effect must not do.
      if (tracker.isHidden()) soon(release);
      else release();
    };
  }, [tracker]);
}

/** Every commit has one value for a key, as React makes these updates synchronous. */
function useShownInSync(keeper: ViewKeeper, lens: Lens, serverQuery: () => Query): ShownView {
  const tracker = keeper as Tracker;
  const view = useSyncExternalStore(
    tracker.subscribe,
    () => tracker.current(lens),
    () => tracker.current(lens, serverQuery()),
  );
  tracker.onRender();
  return view;
}

export const serverQueryOf = (scope: Scope, store: Store): Query =>
  scope.place.serverQuery?.(store) ?? EMPTY_QUERY;

/** What a tracker shows of its store. The component re-renders when something read from it changes. */
export function useView(scope: Scope, tracker: ViewKeeper, lens: Lens): ShownView {
  /* eslint-disable react-hooks/rules-of-hooks -- these conditions never change while an app runs */
  if ('Activity' in React && !scope.deferral) useWhileHidden(tracker as Tracker);
  const { useShown = useShownInSync } = scope;
  const view = useShown(tracker, lens, () => serverQueryOf(scope, tracker.store));
  if (import.meta.env.DEV) useDiagnostics(tracker, view);
  return view;
}
