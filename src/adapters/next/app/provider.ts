'use client';

import {
  usePathname,
  useRouter,
  useSearchParams,
  useSelectedLayoutSegments,
} from 'next/navigation.js';
import { createElement, useCallback, useRef, useState, type ReactElement } from 'react';
import { splitEntries } from '../../../query/encoding.js';
import { toSearch } from '../../../query/query.js';
import { useLatest } from '../../../react/use-latest.js';
import type { QueryProviderProps } from '../../../react/use-settings.js';
import { hasHistory } from '../../../sources/browser/browser-store.js';
import type { Page } from '../../shared/page.js';
import { PageProvider } from '../../shared/page-provider.js';
import { TreeProbe } from './queue.js';
import { noAppRouterError, readServerQuery, ServerProvider } from './server.js';
import { appSource } from './source.js';
import { useVisibleStore } from './visible-store.js';

function BrowserProvider(props: QueryProviderProps): ReactElement {
  const route = useSelectedLayoutSegments()?.join('/');
  if (route === undefined) throw noAppRouterError();
  const path = usePathname();
  const search = toSearch(splitEntries(String(useSearchParams())));
  const router = useLatest(useRouter());
  const committed = useLatest({ path, search });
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
    serverQuery: readServerQuery,
    props,
  });
}

/**
 * Connects the hooks to Next's App Router. Put it in the root layout.
 *
 * @example
 * <body><QueryProvider>{children}</QueryProvider></body>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  return createElement(hasHistory() ? BrowserProvider : ServerProvider, props);
}
