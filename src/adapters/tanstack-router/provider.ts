'use client';

import {
  useRouter,
  useRouterState,
  type AnyRouter,
  type RouterState,
} from '@tanstack/react-router';
import { createElement, useMemo, useState, type ReactElement } from 'react';
import type { QueryProviderProps } from '../../react/provider/use-settings.js';
import { PageProvider } from '../shared/page/page-provider.js';
import { noRouterError } from '../shared/set-up-problems.js';
import { useKeepPending } from '../shared/sync/keep-pending.js';
import { tanStackSource } from './source.js';

/** While the next page loads, `location` is already its, but the old `matches` are still on screen. */
function renderedPathSelector(): (state: RouterState) => string {
  let shown: { path: string; match: string | undefined } | undefined;
  return ({ location, resolvedLocation, matches }) => {
    const isArriving = resolvedLocation && resolvedLocation.pathname !== location.pathname;
    const match = matches[matches.length - 1]?.pathname;
    if (!isArriving) shown = { path: location.pathname, match };
    else if (!shown || shown.match !== match) shown = { path: match ?? location.pathname, match };
    return shown.path;
  };
}

const useHref = (): string => useRouterState({ select: ({ location }) => location.href });

/**
 * Connects the hooks to TanStack Router. Put it in the root route's component.
 *
 * @example
 * <QueryProvider><Outlet /></QueryProvider>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  const router = useRouter({ warn: false }) as AnyRouter | null;
  if (!router) throw noRouterError('@tanstack/react-router', "in the root route's component");
  const [select] = useState(renderedPathSelector);
  const path = useRouterState({ select });
  const [keepPending, companion] = useKeepPending();
  const source = useMemo(() => tanStackSource(router, keepPending), [router, keepPending]);
  const checks = import.meta.env.DEV && { useRouterState: useHref };
  const search = source.read();
  return createElement(PageProvider, { source, path, search, companion, props, ...checks });
}
