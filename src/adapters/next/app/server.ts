import { createElement, useMemo, useState, type ReactElement } from 'react';
import { useSearchParams, useServerInsertedHTML } from 'next/navigation.js';
import { parseQuery, type Query } from '../../../query/query.js';
import { QueryProvider } from '../../../react/provider/query-provider.js';
import { ScopeProvider, type Connection } from '../../../react/provider/scope.js';
import type { QueryProviderProps } from '../../../react/provider/use-settings.js';
import { attempt } from '../../../runtime/callbacks.js';
import { fixedStore } from '../../../sources/browser/browser-store.js';
import type { Store } from '../../../store/store.js';
import { noRouterError } from '../../shared/set-up-problems.js';

// A rewrite can add keys that the browser never sees, so the HTML says which query it was made from.
const META_NAME = 'tracked-params';

let serverQuery: Query | undefined;

/** The query that the server rendered the hooks with, once that has reached the browser. */
export function readServerQuery(): Query | undefined {
  if (serverQuery) return serverQuery;
  const meta = document.querySelector<HTMLMetaElement>(`meta[name="${META_NAME}"]`);
  if (meta) serverQuery = parseQuery(meta.content);
  return serverQuery;
}

export const noAppRouterError = (): Error =>
  noRouterError('next', 'in `app/layout`, or under `pages/` use "adapters/next/pages"');

const useEmptyStore = (): Store => useMemo(() => fixedStore(''), []);

export type AppProviderProps = QueryProviderProps & {
  /**
   * Has the server render the hooks with their defaults, so that a page can be static without
   * `<Suspense>`. They get the link's values after hydration. It is read when the provider mounts.
   */
  prerenderDefaults?: boolean | undefined;
};

/** Gives the app the same place in the tree as `PageProvider` does, so that `useId` agrees in both. */
export const provideAt = (connection: Connection, props: QueryProviderProps): ReactElement =>
  createElement(ScopeProvider, { connection }, null, null, createElement(QueryProvider, props));

/** Each hook asks Next for the query itself. If the provider did, no page under it could be static. */
export function ServerProvider(props: AppProviderProps): ReactElement {
  const [html] = useState<{ search?: string; hasMeta?: boolean }>({});
  // A test's mock of Next may lack this hook.
  const useHtml = import.meta.env.DEV
    ? attempt(() => useServerInsertedHTML)
    : useServerInsertedHTML;
  useHtml?.(() => {
    if (html.search === undefined || html.hasMeta) return null;
    html.hasMeta = true;
    return createElement('meta', { name: META_NAME, content: html.search });
  });

  const [connection] = useState((): Connection => ({
    isPrerendered: props.prerenderDefaults,
    useStore: props.prerenderDefaults
      ? useEmptyStore
      : function useRequestStore() {
          const params = useSearchParams();
          if (!params) throw noAppRouterError();
          const search = String(params);
          html.search = search;
          return useMemo(() => fixedStore(search), [search]);
        },
    serverQuery: (store) => store.read(),
  }));
  return provideAt(connection, props);
}
