import { createElement, useMemo, useRef, useState, type ReactElement } from 'react';
import { parseQuery, type Query } from '../../query/query.js';
import { QueryProvider } from '../../react/query-provider.js';
import { scopeProvider, useScope, type Scope } from '../../react/scope.js';
import { useCommitEffect } from '../../react/use-commit-effect.js';
import { useLatest } from '../../react/use-latest.js';
import type { QueryProviderProps } from '../../react/use-settings.js';
import { onScreenMayChange, showStore } from '../../sources/screen.js';
import { createStore, type Store } from '../../store/store.js';
import { all } from './intercept.js';
import { openPage, type Page } from './page.js';
import { plainPath } from './path.js';
import type { RouterSource } from './router-source.js';

interface PageProviderProps {
  source: RouterSource;
  /** The path and query that the router is rendering. */
  path: string;
  search: string;
  /** An element that the adapter needs in the tree, and that shows nothing. */
  companion: ReactElement;
  /** A hook that picks the store for each of our hooks. */
  usePageStore?: (page: Page) => Store;
  /** The query that the server rendered, where that may not be the first `search`. */
  serverQuery?: () => Query | undefined;
  /** Whether that query is only a stand-in for the link's. */
  isPrerendered?: boolean;
  props: QueryProviderProps;
}

/** Makes a page's store `queryStore`. From the moment that it is left, the URL's own stands in. */
export function showPage(source: RouterSource, page: Page): () => void {
  const urlStore = createStore(source);
  return all(
    showStore(() => (page.isCurrent() ? page.store : urlStore), source.isInBrowser()),
    source.subscribe(onScreenMayChange),
  );
}

/** It comes before the app's components, so that its effects run before theirs. */
function Connection({
  source,
  page,
  retained,
}: {
  source: RouterSource;
  page: Page;
  retained: Set<readonly string[]>;
}): null {
  useCommitEffect(() => source.connect(retained), [source, retained]);
  useCommitEffect(() => all(page.attach(), showPage(source, page)), [source, page]);
  return null;
}

/** The page for a path. React may render it many times before it commits, and gets the same one. */
function usePage(source: RouterSource, path: string, search: string): Page {
  const next = useRef<{ source: RouterSource; url: string; page: Page }>(undefined);
  return useMemo(() => {
    const url = path + search;
    if (next.current?.source !== source || next.current.url !== url) {
      next.current = { source, url, page: openPage(source, path, source.foreseePage(search)) };
    }
    return next.current.page;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a page only starts from `search`
  }, [source, plainPath(path)]);
}

const useOwnStore = (page: Page): Store => page.store;

/**
 * Gives the hooks the store of the page that the router is rendering. It comes by context, so a
 * render of the next page and a render of the one on screen each get their own.
 */
export function PageProvider({
  source,
  path,
  search,
  companion,
  usePageStore = useOwnStore,
  serverQuery,
  isPrerendered,
  props,
}: PageProviderProps): ReactElement {
  const outer = useScope();
  const [firstQuery] = useState(() => parseQuery(search));
  const [retained] = useState(() => new Set<readonly string[]>());
  const page = usePage(source, path, search);
  const scope = useMemo(
    (): Scope => ({
      ...outer,
      useStore: () => usePageStore(page),
      useLatest,
      isPrerendered,
      retainedByRouter: retained,
      serverQuery: () => serverQuery?.() ?? firstQuery,
    }),
    [outer, usePageStore, page, serverQuery, firstQuery, isPrerendered, retained],
  );
  return createElement(
    scopeProvider(),
    { value: scope },
    companion,
    createElement(Connection, { source, page, retained }),
    createElement(QueryProvider, props),
  );
}
