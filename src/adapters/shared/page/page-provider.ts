import React, { createElement, useEffect, useMemo, useState, type ReactElement } from 'react';
import { parseQuery, type Query } from '../../../query/query.js';
import { tryIsRendering } from '../../../react/internals/is-rendering.js';
import { QueryProvider } from '../../../react/provider/query-provider.js';
import { useRouterCommits } from '../../../react/dev/router-commits.js';
import { ScopeProvider, type Connection } from '../../../react/provider/scope.js';
import { useCommitEffect } from '../../../react/lifecycle/use-commit-effect.js';
import type { QueryProviderProps } from '../../../react/provider/use-settings.js';
import { createRetained } from '../../../sources/retained.js';
import type { Store } from '../../../store/store.js';
import type { Subscription } from '../../../tracking/subscription.js';
import type { Page } from './page.js';
import { createPages, type Pages } from './pages.js';
import { plainPath } from './path.js';
import type { RouterSource } from '../sync/router-source.js';

interface PageProviderProps extends Pick<Connection, 'useQueryAhead'> {
  source: RouterSource;
  /** The path and query that the router is rendering. */
  path: string;
  search: string;
  /** An element that the adapter needs in the tree, and that shows nothing. */
  companion: ReactElement;
  /** A hook that picks the store for each of our hooks. */
  usePageStore?: (page: Page, pages: Pages) => Store;
  /** The query that the server rendered, where that may not be the first `search`. */
  serverQuery?: () => Query | undefined;
  /** Whether the server rendered without knowing the link's query, as for a static page. */
  isPrerendered?: boolean;
  /** Gets the subscription of each mounted hook. */
  subscriptions?: Set<Subscription>;
  /** For the devtools: a hook whose result changes whenever the router's own hooks render. */
  useRouterState?: () => unknown;
  props: QueryProviderProps;
}

interface PageEffectsProps extends Pick<PageProviderProps, 'useRouterState'> {
  pages: Pages;
  page: Page;
}

/**
 * React 19 loses a new context on its way to a Suspense boundary inside one that shows its fallback.
 * The hooks there would stay on the last page for good, unless something else renders them.
 */
function renderThoseLeftBehind(page: Page): void {
  if (!('use' in React)) return;
  for (const subscription of page.subscriptions)
    if (subscription.page !== page) subscription.forceUpdate();
}

/** This comes before the app's components, so that its effects run before theirs. */
function PageEffects({ pages, page, useRouterState }: PageEffectsProps): null {
  useCommitEffect(() => pages.close, [pages]);
  useCommitEffect(() => pages.show(page), [pages, page]);
  useEffect(() => renderThoseLeftBehind(page), [page]);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the mode never changes while an app runs
  if (import.meta.env.DEV) useRouterCommits(useRouterState!());
  return null;
}

const useOwnStore = (page: Page): Store => page.store;

/**
 * Gives the hooks the store of the page that the router is rendering. The store comes by context, so a
 * render of the next page and a render of the one on screen each get their own.
 */
export function PageProvider({
  source,
  path,
  search,
  companion,
  usePageStore = useOwnStore,
  useQueryAhead,
  serverQuery,
  isPrerendered,
  subscriptions,
  useRouterState = () => path + search,
  props,
}: PageProviderProps): ReactElement {
  tryIsRendering();
  const [firstQuery] = useState(() => parseQuery(search));
  const [retained] = useState(createRetained);
  const pages = useMemo(
    () => createPages(source, retained, subscriptions),
    [source, retained, subscriptions],
  );
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a page only starts from `search`
  const page = useMemo(() => pages.pageAt(path, search), [pages, plainPath(path)]);
  const connection = useMemo(
    (): Connection => ({
      useStore: () => usePageStore(page, pages),
      hasAdapter: true,
      page,
      useQueryAhead,
      serverQuery: () => serverQuery?.() ?? firstQuery,
      isPrerendered,
      retained,
    }),
    [usePageStore, useQueryAhead, page, pages, serverQuery, firstQuery, isPrerendered, retained],
  );
  return createElement(
    ScopeProvider,
    { connection },
    companion,
    createElement(PageEffects, { pages, page, useRouterState }),
    createElement(QueryProvider, props),
  );
}
