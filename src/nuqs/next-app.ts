'use client';

import type { ReactElement } from 'react';
import { QueryProvider } from '../adapters/next/app/provider.js';
import { withNuqsDefaults, type AdapterProps } from './adapter.js';

/**
 * The `QueryProvider` for Next's App Router, with the defaults of nuqs.
 *
 * @example
 * <NuqsAdapter>{children}</NuqsAdapter>
 */
export function NuqsAdapter(props: AdapterProps): ReactElement {
  return withNuqsDefaults(QueryProvider, props);
}
