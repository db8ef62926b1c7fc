'use client';

import { createContext, createElement, useContext, useEffect, useMemo, useState } from 'react';
import type { Context, ReactElement } from 'react';
import * as reactRouter from 'react-router';
import { QueryProvider as RootProvider } from '../../react/query-provider.js';
import { useLatest } from '../../react/use-latest.js';
import type { QueryProviderProps } from '../../react/use-settings.js';
import { PageProvider } from '../shared/page-provider.js';
import { noRouterError, noteMissing } from '../shared/set-up-problems.js';
import { TransitionKeeper, type Transitions } from '../shared/transitions.js';
import type { Routing } from './router.js';
import { reactRouterSource } from './source.js';

interface ReactRouterProviderProps extends QueryProviderProps {
  /**
   * With `false`, a shallow write does not navigate: no route or link renders, and action data
   * stays, but the router's own hooks do not see it. The default is `true`.
   */
  notifyRouter?: boolean;
}

interface RoutedProps extends Pick<Routing, 'navigator' | 'data'> {
  props: ReactRouterProviderProps;
}

function RoutedProvider({ navigator, data, props }: RoutedProps): ReactElement {
  const { pathname: path, search } = reactRouter.useLocation();
  const { notifyRouter = true } = props;
  const shouldNotify = useLatest(notifyRouter);
  const renderedSearch = useLatest(search);
  const [transitions] = useState<Transitions>({});
  const source = useMemo(
    () => reactRouterSource({ navigator, data, shouldNotify, renderedSearch, transitions }),
    [navigator, data, shouldNotify, renderedSearch, transitions],
  );
  useEffect(() => source.notify(), [source, notifyRouter]);
  const companion = createElement(TransitionKeeper, { transitions });
  return createElement(PageProvider, { source, path, search, companion, props });
}

const NO_CONTEXT = /* @__PURE__ */ createContext(null);

/** The value of a context that the router does not document, and so may stop exporting. */
const useUnsafeContext = <Value>(context: Context<Value> | undefined): Value | null =>
  useContext((context ?? NO_CONTEXT) as Context<Value | null>);

/** The parts of the router above that the adapter needs, if there is one and it has them. */
export function useRouting(): Pick<Routing, 'navigator' | 'data'> | undefined {
  const navigator = useUnsafeContext(reactRouter.UNSAFE_NavigationContext)?.navigator;
  const data = useUnsafeContext(reactRouter.UNSAFE_DataRouterContext)?.router;
  if (!navigator) return;
  const canNavigate = data ? 'navigate' in data && 'subscribe' in data : 'location' in navigator;
  // A server's router has no history, and needs none.
  if (canNavigate || typeof window === 'undefined') return { navigator, data };
}

/**
 * Connects the hooks to React Router 6, 7 or 8 in any mode, or to Remix 2. Put it inside the
 * router, around the routes or the root route's `<Outlet>`.
 *
 * @example
 * <QueryProvider><Outlet /></QueryProvider>
 */
export function QueryProvider(props: ReactRouterProviderProps): ReactElement {
  const routing = useRouting();
  if (!reactRouter.useInRouterContext()) {
    throw noRouterError('react-router', 'in the root route, or inside <BrowserRouter>');
  }
  if (routing) return createElement(RoutedProvider, { ...routing, props });
  if (import.meta.env.DEV)
    noteMissing("React Router's history", 'the router will not hear of writes');
  return createElement(RootProvider, props);
}
