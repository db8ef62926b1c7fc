'use client';

import { createElement, Fragment, useEffect, useMemo, useRef } from 'react';
import type { ReactElement } from 'react';
import * as reactRouter from 'react-router';
import { QueryProvider as RootProvider } from '../../react/provider/query-provider.js';
import { useLatest } from '../../react/lifecycle/use-latest.js';
import type { QueryProviderProps } from '../../react/provider/use-settings.js';
import { addTo } from '../../runtime/callbacks.js';
import { PageProvider } from '../shared/page/page-provider.js';
import { LocationProvider } from '../shared/page/router-location.js';
import { noRouterError, noteMissing } from '../shared/set-up-problems.js';
import { useKeepPending } from '../shared/sync/keep-pending.js';
import { TreeProbe } from '../shared/patching/tree-probe.js';
import { useStoreOfOwnPage as usePageStore } from './own-page.js';
import {
  idOf,
  ProviderLocation,
  useRouterParts,
  useRouterState,
  type Host,
  type RenderedLocation,
} from './location.js';
import { renderedLoads } from './rendered-loads.js';
import { reactRouterSource } from './source.js';

type ReactRouterProviderProps = QueryProviderProps & {
  /**
   * With `false`, a shallow write does not navigate: no route or link renders,
   * but the router's own hooks do not see it. The default is `true`.
   */
  notifyRouter?: boolean | undefined;
};

interface RoutedProps extends Pick<Host, 'navigator' | 'data' | 'navigation'> {
  props: ReactRouterProviderProps;
}

function RoutedProvider({ navigator, data, navigation, props }: RoutedProps): ReactElement {
  const location = reactRouter.useLocation();
  const { pathname: path, search } = location;
  const { notifyRouter = true } = props;
  const shouldNotify = useLatest(notifyRouter);
  const renderedSearch = useLatest(search);
  const [keepPending, suspender] = useKeepPending();
  const probe = useRef<TreeProbe>(null);
  const host = useMemo((): Host => {
    const commitListeners: Host['commitListeners'] = new Set();
    const onCommit = (listener: () => void): (() => void) => addTo(commitListeners, listener);
    const { onUpdate, extend } = renderedLoads(probe);
    const own = reactRouterSource({
      navigator,
      data,
      shouldNotify,
      renderedSearch,
      onCommit,
      keepPending,
      onUpdate,
    });
    const source = { ...own, loads: extend(own.loads) };
    return { navigator, data, navigation, probe, commitListeners, source };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the router's settings do not change
  }, [navigator, data]);
  const { source } = host;
  useEffect(() => source.notify(), [source, notifyRouter]);

  const rendered = useMemo(
    (): RenderedLocation => ({ id: idOf(location), search: location.search, location, host }),
    [location, host],
  );
  const companion = createElement(
    Fragment,
    null,
    suspender,
    createElement(TreeProbe, { ref: probe }),
  );
  const checks = import.meta.env.DEV && { useRouterState };
  return createElement(
    LocationProvider<RenderedLocation>,
    { context: ProviderLocation, location: rendered },
    createElement(PageProvider, {
      source,
      path,
      search,
      companion,
      usePageStore,
      props,
      ...checks,
    }),
  );
}

/**
 * Connects the hooks to React Router 6, 7 or 8 in any mode, or to Remix 2. Put it inside the
 * router, around the routes or the root route's `<Outlet>`.
 *
 * @example
 * <QueryProvider><Outlet /></QueryProvider>
 */
export function QueryProvider(props: ReactRouterProviderProps): ReactElement {
  const parts = useRouterParts();
  if (!reactRouter.useInRouterContext()) {
    throw noRouterError('react-router', 'in the root route, or inside <BrowserRouter>');
  }
  if (parts) return createElement(RoutedProvider, { ...parts, props });
  if (import.meta.env.DEV)
    noteMissing("React Router's history", 'the router will not hear of writes');
  return createElement(RootProvider, props);
}
