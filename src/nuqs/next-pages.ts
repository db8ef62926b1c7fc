'use client';

import type { ReactElement } from 'react';
import { QueryProvider } from '../adapters/next/pages/provider.js';
import { withNuqsDefaults, type AdapterProps } from './adapter.js';

/**
 * The `QueryProvider` for Next's Pages Router, with the defaults of nuqs.
 *
 * @example
 * <NuqsAdapter><Component {...pageProps} /></NuqsAdapter>
 */
export function NuqsAdapter(props: AdapterProps): ReactElement {
  return withNuqsDefaults(QueryProvider, props);
}
