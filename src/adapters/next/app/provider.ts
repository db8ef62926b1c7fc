'use client';

import {
  usePathname,
  useRouter,
  useSearchParams,
  useSelectedLayoutSegments,
} from 'next/navigation.js';
import { createElement, useCallback, useMemo, useRef, useState, type ReactElement } from 'react';
import { splitEntries } from '../../../query/encoding.js';
import { EMPTY_QUERY, toSearch, type Query } from '../../../query/query.js';
import { QueryProvider as RootProvider } from '../../../react/query-provider.js';
import { scopeProvider, useScope } from '../../../react/scope.js';
import { useLatest } from '../../../react/use-latest.js';
import { hasHistory } from '../../../sources/browser/browser-store.js';
import type { Page } from '../../shared/page.js';
import { PageProvider } from '../../shared/page-provider.js';
import { TreeProbe } from './queue.js';
import {
  noAppRouterError,
  readServerQuery,
  ServerProvider,
  type AppProviderProps,
} from './server.js';
import { appSource } from './source.js';
import { useVisibleStore } from './visible-store.js';

const emptyQuery = (): Query => EMPTY_QUERY;

function BrowserProvider(props: AppProviderProps): ReactElement {
  const route = useSelectedLayoutSegments()?.join('/');
  if (route === undefined) throw noAppRouterError();
  const path = usePathname();
  const search = toSearch(splitEntries(String(useSearchParams())));
  const router = useLatest(useRouter());
  const committed = useLatest({ path, search });
  const [isPrerendered] = useState(props.prerenderDefaults);
  const probe = useRef<TreeProbe>(null);
  const [source] = useState(() => appSource({ router, probe }, committed));
  source.onRender({ path, search });

  const usePageStore = useCallback(
    function usePageStore(page: Page) {
      return useVisibleStore(page, route);
    },
    [route],
  );
  return createElement(PageProvider, {
    source,
    path,
    search,
    companion: createElement(TreeProbe, { ref: probe }),
    usePageStore,
    serverQuery: isPrerendered ? emptyQuery : readServerQuery,
    isPrerendered,
    props,
  });
}

/** Around one static page, under the provider that is connected to the router. */
function PrerenderedProvider(props: AppProviderProps): ReactElement {
  const outer = useScope();
  const value = useMemo(
    () => ({ ...outer, serverQuery: emptyQuery, isPrerendered: true }),
    [outer],
  );
  // The same places for children as on the server, so that `useId` agrees.
  return createElement(scopeProvider(), { value }, null, null, createElement(RootProvider, props));
}

/**
 * Connects the hooks to Next's App Router. Put it in the root layout.
 *
 * @example
 * <body><QueryProvider>{children}</QueryProvider></body>
 */
export function QueryProvider(props: AppProviderProps): ReactElement {
  const isNested = !!useScope().retainedByRouter;
  if (!hasHistory()) return createElement(ServerProvider, props);
  return createElement(
    isNested && props.prerenderDefaults ? PrerenderedProvider : BrowserProvider,
    props,
  );
}
