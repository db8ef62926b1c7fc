'use client';

import { createElement, useEffect, useMemo, useState, type ReactElement } from 'react';
import { diagnose } from '../../diagnostics/stream.js';
import { changesOf, parseQuery, type Query } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { addTo } from '../../runtime/callbacks.js';
import { fixedStore, hasHistory } from '../../sources/browser/browser-store.js';
import { retainIn } from '../../sources/retained.js';
import { createStore } from '../../store/store.js';
import { ScopeProvider, useScope, type Connection, type Settings } from './scope.js';
import { useSettings, type QueryProviderProps } from './use-settings.js';

// Providers that share a source share its store, and so see each other's pending writes.
const storeFor = /* @__PURE__ */ cached(createStore);

/** What `source` and `serverSearch` change about where the hooks below a provider find the query. */
function ownConnection({ source, serverSearch }: QueryProviderProps): Partial<Connection> {
  if (!source && serverSearch === undefined) return {};
  const search = String(serverSearch ?? source?.serverSearch ?? '');
  const query = parseQuery(search);
  // An empty query is what a prerendered page gives.
  const onServer = { serverQuery: (): Query => query, isPrerendered: !source && !search };
  if (!source && hasHistory()) return onServer;
  const store = source ? storeFor(source) : fixedStore(search);
  return { ...onServer, useStore: () => store };
}

function useRetain(
  { retained, useStore: storeOf }: Connection,
  keys: readonly string[] = [],
  settings: Settings,
): void {
  useEffect(() => {
    if (!keys.length) return;
    if (settings.latest().defaultOptions?.shallow === false)
      keys.forEach((key) => retained?.loaded.add(key));
    if (retained) return addTo(retained.lists, keys);
    // There is no adapter here, so `useStore` is a plain function, and an effect may call it.
    const store = storeOf();
    return retainIn(
      store,
      () => keys,
      (search) => {
        if (import.meta.env.DEV) diagnose('set', { by: 'A provider’s retain' });
        void store.write(changesOf(store.peek().search, search));
      },
    );
    // eslint-disable-next-line react-hooks/exhaustive-deps -- its text stands for the list
  }, [retained, storeOf, JSON.stringify(keys)]);
}

/**
 * Optional. Gives the hooks below it default options, another source, or a server's query.
 *
 * @example
 * <QueryProvider defaultOptions={{ history: 'push' }} onInvalid={log}>…</QueryProvider>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  const outer = useScope();
  const settings = useSettings(props, outer.settings);
  const [own] = useState(() => ownConnection(props));
  const connection = useMemo(
    // A store of its own has nothing to do with an adapter above.
    () => (own.useStore ? (own as Connection) : { ...outer.connection, ...own }),
    [outer.connection, own],
  );
  useRetain(connection, props.retain, settings);
  return createElement(ScopeProvider, { connection, settings }, props.children);
}
