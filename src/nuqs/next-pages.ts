'use client';

import type { ReactElement } from 'react';
import { liveRouter } from '../adapters/next/pages/next-router.js';
import { PagesProvider } from '../adapters/next/pages/provider.js';
import type { Store } from '../store/store.js';
import type { Writes } from '../store/write.js';
import { withNuqsDefaults, type AdapterProps } from './adapter.js';
import { ROUTER_QUERY } from './router-query.js';
import { writeTogether } from './write.js';

/** A setter's promise gives the URL's query, without the keys that only the router has. */
const send = (store: Store, writes: Writes): Promise<URLSearchParams> =>
  writeTogether(store, writes, () => {
    const [router, search] = [liveRouter(), store.source.read()];
    return router?.route ? ROUTER_QUERY.shown(router, search) : search;
  });

/**
 * The `QueryProvider` for Next's Pages Router, with the defaults of nuqs. Its hooks also read
 * dynamic segments, and the keys that a rewrite adds.
 *
 * @example
 * <NuqsAdapter><Component {...pageProps} /></NuqsAdapter>
 */
export function NuqsAdapter(props: AdapterProps): ReactElement {
  return withNuqsDefaults(PagesProvider, { ...props, hiding: ROUTER_QUERY }, send);
}
