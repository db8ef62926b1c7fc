import { useDebugValue, useMemo } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { hasMode } from '../query/mode.js';
import { EMPTY_QUERY } from '../query/query.js';
import type { Store } from '../store/store.js';
import type { Lens } from '../tracking/lens.js';
import { createTracker } from '../tracking/tracker.js';
import type { Scope } from './scope.js';

/** A Proxy of the store's query. The component re-renders when something read from it changes. */
export function useView(scope: Scope, store: Store, lens: Lens): object {
  const { subscribe, current } = useMemo(() => createTracker(store), [store]);
  if (hasMode && process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useDebugValue(store, ({ read }) => read().search);
  }
  return useSyncExternalStore(
    subscribe,
    () => current(lens),
    () => current(lens, scope.serverQuery?.(store) ?? EMPTY_QUERY),
  );
}
