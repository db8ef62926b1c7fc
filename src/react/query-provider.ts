'use client';

import { createElement, useMemo, useState, type ReactElement } from 'react';
import { parseQuery, type Query } from '../query/query.js';
import { fixedStore, hasHistory } from '../sources/browser/browser-store.js';
import type { QuerySource } from '../store/source.js';
import { createStore, type Store } from '../store/store.js';
import { reporterFor } from './report.js';
import { useRetain, useSameList } from './retain.js';
import { scopeProvider, useScope, type Scope } from './scope.js';
import { useSettings, type QueryProviderProps } from './use-settings.js';

// Providers that share a source share its store, and so see each other's pending writes.
const stores = new WeakMap<QuerySource, Store>();

function storeFor(source: QuerySource): Store {
  if (!stores.has(source)) stores.set(source, createStore(source));
  return stores.get(source)!;
}

/** What a provider changes about where the hooks below it read. */
function ownScope({ source, serverSearch }: QueryProviderProps): Partial<Scope> {
  if (!source && serverSearch === undefined) return {};
  const search = String(serverSearch ?? source?.serverSearch ?? '');
  const query = parseQuery(search);
  const serverQuery = (): Query => query;
  // An empty query is what a prerendered page gives.
  const isPrerendered = !source && !search;
  if (!source && hasHistory()) return { serverQuery, isPrerendered };
  const store = source ? storeFor(source) : fixedStore(search);
  return { serverQuery, isPrerendered, useStore: () => store, retainedByRouter: undefined };
}

/**
 * Optional. Gives the hooks below it default options, another source, or a server's query.
 *
 * @example
 * <QueryProvider defaultOptions={{ history: 'push' }} onInvalid={log}>…</QueryProvider>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  const outer = useScope();
  const settings = useSettings(props);
  const [own] = useState(() => ownScope(props));
  const track = props.defaultOptions?.track ?? outer.track;
  const retain = useSameList([...(outer.retain ?? []), ...(props.retain ?? [])]);
  const value = useMemo(
    () => ({ ...outer, ...own, settings, track, retain, reporterFor }),
    [outer, own, settings, track, retain],
  );
  useRetain(value, useSameList(props.retain ?? []));
  return createElement(scopeProvider(), { value }, props.children);
}
