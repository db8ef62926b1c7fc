'use client';

import { createElement, useMemo, useState, type ReactElement } from 'react';
import { parseQuery } from '../query/query.js';
import { fixedStore, hasHistory } from '../sources/browser-store.js';
import { openStore } from '../store/open-store.js';
import type { QuerySource } from '../store/source.js';
import type { Store } from '../store/store.js';
import { reporterFor } from './report.js';
import { scopeProvider, useScope, type Scope } from './scope.js';
import { useSettings, type QueryProviderProps } from './use-settings.js';

// Providers that share a source share its store, and so see each other's pending writes.
const stores = new WeakMap<QuerySource, Store>();

function storeFor(source: QuerySource): Store {
  if (!stores.has(source)) stores.set(source, openStore(source));
  return stores.get(source)!;
}

/** What a provider changes about where the hooks below it read. */
function ownScope({ source, serverSearch }: QueryProviderProps): Partial<Scope> {
  if (!source && serverSearch === undefined) return {};
  const search = String(serverSearch ?? source?.serverSearch ?? '');
  const query = parseQuery(search);
  const store = source ? storeFor(source) : hasHistory() ? undefined : fixedStore(search);
  return { serverQuery: () => query, ...(store && { useStore: () => store }) };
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
  const value = useMemo(
    () => ({ ...outer, ...own, settings, track, reporterFor }),
    [outer, own, settings, track],
  );
  return createElement(scopeProvider(), { value }, props.children);
}
