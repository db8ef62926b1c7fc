'use client';

import type { ReactElement } from 'react';
import { QueryProvider } from '../adapters/tanstack-router/provider.js';
import { withNuqsDefaults, type AdapterProps } from './adapter.js';

/**
 * The `QueryProvider` for TanStack Router, with the defaults of nuqs.
 *
 * @example
 * <NuqsAdapter><Outlet /></NuqsAdapter>
 */
export function NuqsAdapter(props: AdapterProps): ReactElement {
  return withNuqsDefaults(QueryProvider, props);
}
