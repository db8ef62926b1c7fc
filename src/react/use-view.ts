import { useCallback, useDebugValue, useState } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { parseQuery } from '../query/query.js';
import type { Store } from '../store/store.js';
import type { Lens } from '../tracking/lens.js';
import { createTracker } from '../tracking/tracker.js';
import type { Scope } from './scope.js';

const EMPTY_QUERY = /* @__PURE__ */ parseQuery('');

const describe = (store: Store): string => store.read().search;

/** A Proxy of the store's query. The component re-renders when something read from it changes. */
export function useView(scope: Scope, store: Store, lens: Lens): object {
  const [tracker] = useState(createTracker);
  useDebugValue(store, describe);
  return useSyncExternalStore(
    useCallback((listener) => tracker.subscribe(store, listener), [tracker, store]),
    () => tracker.current(store, lens),
    () => tracker.current(store, lens, scope.serverQuery?.(store) ?? EMPTY_QUERY),
  );
}
