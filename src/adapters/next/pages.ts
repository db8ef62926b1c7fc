'use client';

import { useRouter } from 'next/router.js';
import { createElement, useMemo, useState, type ReactElement } from 'react';
import { splitUrl } from '../../query/url.js';
import type { QueryProviderProps } from '../../react/use-settings.js';
import { inSearch, type Place } from '../../sources/history.js';
import { PageProvider } from '../routing/page-provider.js';
import { intercept, type RouterSource } from '../routing/router-source.js';
import { keepPending, type Transitions } from '../routing/transitions.js';
import { urlFirstSource } from '../routing/url-first-source.js';
import { pagesRouter, splitPathname } from './pages-router.js';
import { inSearchAndSegments, withRenderedSegments } from './segments.js';

function pagesSource(place: Place, transitions: Transitions, events: Events): RouterSource {
  let navigations = 0;
  let isOwnCall = false;

  return urlFirstSource(place, {
    isBusy: () => navigations > 0 || !pagesRouter().isReady,

    // The router's events start some steps into a navigation, too late to spare a redirect.
    connect: () =>
      intercept(pagesRouter(), 'change', (call) => {
        if (isOwnCall) return call();
        navigations++;
        return (call() as Promise<unknown>).finally(() => navigations--);
      }),

    follow(options) {
      const url = splitPathname()[1] + location.search + location.hash;
      isOwnCall = true;
      const done = pagesRouter().replace(url, undefined, {
        shallow: options.shallow,
        scroll: false,
      });
      isOwnCall = false;

      // The render that `done` waits for is a transition too, and could be waiting for ours.
      const loaded = new Promise<void>((resolve) => {
        const stop = (): void => resolve(events.off('beforeHistoryChange', stop));
        events.on('beforeHistoryChange', stop);
        done.then(stop, stop);
      });
      keepPending(transitions, options, loaded);
      return done;
    },
  });
}

type Events = ReturnType<typeof useRouter>['events'];

interface PagesProviderProps extends QueryProviderProps {
  /** Lets the hooks read and write dynamic segments, such as `id` in `/items/[id]`, as keys. */
  dynamicSegments?: boolean;
}

/**
 * Connects the hooks to Next's Pages Router. Put it in `pages/_app`.
 *
 * @example
 * <QueryProvider><Component {...pageProps} /></QueryProvider>
 */
export function QueryProvider({ dynamicSegments, ...props }: PagesProviderProps): ReactElement {
  const router = useRouter();
  const { events } = router;
  const [transitions] = useState<Transitions>({});
  const source = useMemo(
    () => pagesSource(dynamicSegments ? inSearchAndSegments() : inSearch, transitions, events),
    [dynamicSegments, transitions, events],
  );

  const [asPath, asSearch] = splitUrl(router.asPath);
  // A static page is rendered, and so must be hydrated, without its query.
  const search = router.isReady ? asSearch : '';
  return createElement(PageProvider, {
    source,
    transitions,
    props,
    path: `${router.locale} ${dynamicSegments ? router.route : asPath}`,
    search: dynamicSegments ? withRenderedSegments(search, router) : search,
  });
}
