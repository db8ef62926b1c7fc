'use client';

import {
  createContext,
  createElement,
  useCallback,
  useContext,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { ReactElement } from 'react';
import {
  usePathname,
  useRouter,
  useSearchParams,
  useSelectedLayoutSegments,
} from 'next/navigation.js';
import { splitEntries } from '../../../query/encoding.js';
import { EMPTY_QUERY, toSearch, type Query } from '../../../query/query.js';
import { useScope } from '../../../react/provider/scope.js';
import { useLatest } from '../../../react/lifecycle/use-latest.js';
import { hasHistory } from '../../../sources/browser/browser-store.js';
import type { Page } from '../../shared/page/page.js';
import { PageProvider } from '../../shared/page/page-provider.js';
import { LocationProvider } from '../../shared/page/router-location.js';
import { TreeProbe } from '../../shared/patching/tree-probe.js';
import { isMocked } from '../mocks.js';
import { ProviderLocation, type RenderedLocation } from './location.js';
import { MockedAppProvider } from './mocked.js';
import { joinRender, useQueryAhead } from './query-ahead.js';
import { noAppRouterError, provideAt, readServerQuery, ServerProvider } from './server.js';
import type { AppProviderProps } from './server.js';
import { appSource } from './source.js';
import { useVisibleStore } from './visible-store.js';

export const HasAdapter = /* @__PURE__ */ createContext(false);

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
  const [host] = useState((): RenderedLocation['host'] => {
    const onLink = (search: string): void => joinRender(host, search);
    const source = appSource({ router, probe, onLink }, committed);
    return { source, probe, subscriptions: new Set(), commitListeners: new Set() };
  });
  const { source } = host;
  source.onRender({ path, search });

  const usePageStore = useCallback(
    function usePageStore(page: Page) {
      return useVisibleStore(page, route);
    },
    [route],
  );
  const location = useMemo(() => ({ id: path + search, path, search, host }), [path, search, host]);
  const pages = createElement(PageProvider, {
    source,
    path,
    search,
    companion: createElement(TreeProbe, { ref: probe }),
    usePageStore,
    useQueryAhead,
    subscriptions: host.subscriptions,
    serverQuery: isPrerendered ? emptyQuery : readServerQuery,
    isPrerendered,
    props,
  });
  return createElement(
    LocationProvider<RenderedLocation>,
    { context: ProviderLocation, location },
    pages,
  );
}

/** Around one static page, under the provider that is connected to the router. */
function PrerenderedProvider(props: AppProviderProps): ReactElement {
  const outer = useScope().connection;
  const connection = useMemo(
    () => ({ ...outer, serverQuery: emptyQuery, isPrerendered: true }),
    [outer],
  );
  return provideAt(connection, props);
}

/**
 * Connects the hooks to Next's App Router. Put it in the root layout.
 *
 * @example
 * <body><QueryProvider>{children}</QueryProvider></body>
 */
export function QueryProvider(props: AppProviderProps): ReactElement {
  const isNested = useContext(HasAdapter);
  const InBrowser = isNested && props.prerenderDefaults ? PrerenderedProvider : BrowserProvider;
  let Provider = hasHistory() ? InBrowser : ServerProvider;
  if (import.meta.env.DEV && isMocked()) Provider = MockedAppProvider;
  return createElement(HasAdapter.Provider, { value: true }, createElement(Provider, props));
}
