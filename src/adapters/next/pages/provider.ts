'use client';

import { useRouter } from 'next/router.js';
import { createElement, useEffect, useMemo, useState, type ReactElement } from 'react';
import { parseQuery } from '../../../query/query.js';
import { splitUrl } from '../../../query/url.js';
import { useCommitEffect } from '../../../react/lifecycle/use-commit-effect.js';
import { useLatest } from '../../../react/lifecycle/use-latest.js';
import type { QueryProviderProps } from '../../../react/provider/use-settings.js';
import { inSearch } from '../../../sources/browser/history-source.js';
import { PageProvider } from '../../shared/page/page-provider.js';
import { withKeys } from '../../shared/segments.js';
import { noRouterError } from '../../shared/set-up-problems.js';
import { useKeepPending } from '../../shared/sync/keep-pending.js';
import { skipHashScroll } from './hash-scroll.js';
import { isMocked } from '../mocks.js';
import { MASKS, type Hiding } from './hiding.js';
import { MockedPagesProvider } from './mocked.js';
import { liveRouter, splitPathname, wasPrerendered, type PagesRouter } from './next-router.js';
import { inSearchAndSegments, renderedSegments } from './segments.js';
import { pagesSource } from './source.js';

type PagesProviderProps = QueryProviderProps & {
  /** Lets the hooks read and write dynamic segments, such as `id` in `/items/[id]`, as keys. */
  dynamicSegments?: boolean | undefined;
};

function usePagesRouter(): PagesRouter {
  try {
    return useRouter();
  } catch (cause) {
    throw noRouterError('next', 'in `pages/_app`, or under `app/` use "adapters/next/app"', cause);
  }
}

type HidingProps = PagesProviderProps & { hiding: Hiding };

function ConnectedProvider({
  dynamicSegments,
  hiding: given,
  ...props
}: HidingProps): ReactElement {
  // With that prop the segments are part of the URL's query, and not hidden keys.
  const hiding = dynamicSegments ? MASKS : given;
  const router = usePagesRouter();
  const [asPath, asSearch] = splitUrl(router.asPath);
  // A static page is rendered, and so must be hydrated, without its query.
  const shown = router.isReady ? asSearch : '';
  const fromPath = dynamicSegments ? renderedSegments(router) : hiding.rendered(router, shown);
  const search = withKeys(shown, fromPath);
  const unmasked = router.isReady ? withKeys(search, hiding.keys(router)) : search;

  const rendered = useLatest(router);
  const renderedSearch = useLatest(unmasked);
  const [keepPending, suspender] = useKeepPending();
  const source = useMemo(() => {
    const routerOf = (): PagesRouter => liveRouter() ?? rendered();
    const part = dynamicSegments
      ? inSearchAndSegments(routerOf)
      : { ...inSearch, path: () => splitPathname(routerOf())[1] };
    return pagesSource(part, hiding, { routerOf, renderedSearch, keepPending });
  }, [dynamicSegments, hiding, rendered, renderedSearch, keepPending]);
  useEffect(() => source.notify(), [source, router.isReady]);
  useCommitEffect(() => {
    if (source.isFollowing()) skipHashScroll();
  }, [source, router]);

  // The server knows of no mask.
  const [serverQuery] = useState(() => {
    const query = parseQuery(search);
    return () => query;
  });
  const [isPrerendered] = useState(() => wasPrerendered(router));
  return createElement(PageProvider, {
    source,
    props,
    companion: suspender,
    serverQuery,
    isPrerendered,
    path: `${router.locale ? `/${router.locale}` : ''}${dynamicSegments ? router.route : asPath}`,
    search: unmasked,
  });
}

export function PagesProvider(props: HidingProps): ReactElement {
  if (import.meta.env.DEV && isMocked()) return createElement(MockedPagesProvider, props);
  return createElement(ConnectedProvider, props);
}

/**
 * Connects the hooks to Next's Pages Router. Put it in `pages/_app`.
 *
 * @example
 * <QueryProvider><Component {...pageProps} /></QueryProvider>
 */
export function QueryProvider(props: PagesProviderProps): ReactElement {
  return createElement(PagesProvider, { ...props, hiding: MASKS });
}
