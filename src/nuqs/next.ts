'use client';

import { useRouter } from 'next/compat/router.js';
import type { ReactElement } from 'react';
import { QueryProvider as AppProvider } from '../adapters/next/app/provider.js';
import { QueryProvider as PagesProvider } from '../adapters/next/pages/provider.js';
import { withNuqsDefaults, type AdapterProps } from './adapter.js';

/**
 * The `QueryProvider` for whichever of Next's routers renders it, with the defaults of nuqs.
 *
 * @example
 * <NuqsAdapter>{children}</NuqsAdapter>
 */
export function NuqsAdapter(props: AdapterProps): ReactElement {
  const isPagesRouter = useRouter() !== null;
  return withNuqsDefaults(isPagesRouter ? PagesProvider : AppProvider, props);
}
