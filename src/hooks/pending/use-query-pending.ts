'use client';

import { useCallback } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { sameList } from '../../query/query.js';
import { boundaries } from '../../react/deferred/boundaries.js';
import { useScope } from '../../react/provider/scope.js';
import { addTo, all } from '../../runtime/callbacks.js';
import { follow } from '../../store/follow.js';
import { loadsOf } from '../../store/loads.js';
import type { Store } from '../../store/store.js';
import { waitingIn, willLand } from '../../store/waiting.js';
import { dataLagOf } from './data-lag.js';

/** Whether a write waits for its debounce or throttle, or is on its way to a load. */
function hasWaitingWrite(store: Store, keys?: readonly string[]): boolean {
  const waiting = waitingIn(store);
  return [...store.pending].some(([key, { values, options }]) => {
    if ((keys && !keys.includes(key)) || !willLand(store, key)) return false;
    if (!options.shallow && loadsOf(store.source)) return true;
    return !sameList(waiting.get(key)?.values ?? values, values);
  });
}

/**
 * Whether something on screen has yet to follow the query: a write waits for its debounce, the
 * router is loading, or a `QueryDeferred` is behind. With keys, it asks about those alone.
 *
 * @example
 * <table aria-busy={useQueryPending(['q', 'page'])}>{rows}</table>;
 */
export function useQueryPending(keys?: readonly string[]): boolean {
  const { connection } = useScope();
  const store = connection.useStore();
  const lag = dataLagOf(store);
  const subscribe = useCallback(
    (listener: () => void) =>
      all(
        follow(store, listener),
        lag?.subscribe(listener),
        addTo(boundaries().listeners, listener),
      ),
    [store, lag],
  );

  function isPending(): boolean {
    // It may find a change, which drops writes.
    store.read();
    return (
      hasWaitingWrite(store, keys) ||
      !!lag?.concerns(keys) ||
      [...boundaries().shown].some((boundary) => boundary.isBehindOn(store, connection, keys))
    );
  }

  return useSyncExternalStore(subscribe, isPending, () => false);
}
