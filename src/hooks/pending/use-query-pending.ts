'use client';

import { useCallback } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { changedKeys, parseQuery } from '../../query/query.js';
import { boundaries } from '../../react/deferred/boundaries.js';
import { useScope } from '../../react/provider/scope.js';
import { addTo, all } from '../../runtime/callbacks.js';
import { follow } from '../../store/follow.js';
import { loadsOf } from '../../store/loads.js';
import type { Store } from '../../store/store.js';
import { dataLagOf } from './data-lag.js';

/** Whether a write waits for its debounce or throttle, or is on its way to a load. */
function hasWaitingWrite({ pending, source, read }: Store, keys?: readonly string[]): boolean {
  return [...pending].some(([key, { dueAt, options }]) => {
    // `throttle(Infinity)` keeps a write out of the URL, and is no wait.
    if ((keys && !keys.includes(key)) || dueAt === Infinity) return false;
    if (!options.shallow && loadsOf(source)) return true;
    return dueAt !== undefined && changedKeys(parseQuery(source.read()), read(), [key]).length > 0;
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
  const { place } = useScope();
  const store = place.useStore();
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
      [...boundaries().shown].some((boundary) => boundary.isBehindOn(store, place, keys))
    );
  }

  return useSyncExternalStore(subscribe, isPending, () => false);
}
