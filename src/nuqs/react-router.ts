'use client';

import { createElement, useMemo, useState, type ReactElement } from 'react';
import * as reactRouter from 'react-router';
import { useRouterParts } from '../adapters/react-router/location.js';
import { QueryProvider } from '../adapters/react-router/provider.js';
import { reactRouterSource } from '../adapters/react-router/source.js';
import { createPages, type Pages } from '../adapters/shared/page/pages.js';
import { noteMissing } from '../adapters/shared/set-up-problems.js';
import { useKeepPending, type KeepPending } from '../adapters/shared/sync/keep-pending.js';
import { toSearchParams } from '../query/encoding.js';
import { QueryProvider as RootProvider } from '../react/provider/query-provider.js';
import { ScopeProvider, useScope, type Connection } from '../react/provider/scope.js';
import { useCommitEffect } from '../react/lifecycle/use-commit-effect.js';
import { useHook, useView } from '../react/delivery/use-view.js';
import { browserStore } from '../sources/browser/browser-store.js';
import { createRetained } from '../sources/retained.js';
import type { Store } from '../store/store.js';
import { ANY_KEY } from '../store/listeners.js';
import type { Lens } from '../tracking/lens.js';
import { withNuqsDefaults, type AdapterProps } from './adapter.js';

/** What a provider inside the router would hold. */
interface Found {
  pages: Pages;
  /** The query that hooks last committed. */
  search: string;
}

/** The connection of hooks that find the router for themselves, as their adapter is outside it. */
function outsideConnection(keepPending: KeepPending): Connection & { close(): void } {
  const retained = createRetained();
  // Each by its data router or its history.
  const routers = new Map<object, Found>();

  function find(routing: NonNullable<ReturnType<typeof useRouterParts>>): Found {
    const id = routing.data ?? routing.navigator;
    if (!routers.has(id)) {
      const renderedSearch = (): string => routers.get(id)!.search;
      const source = reactRouterSource({
        ...routing,
        keepPending,
        shouldNotify: () => false,
        renderedSearch,
        // Every hook renders for each navigation, and so finds it without being told.
        onCommit: () => () => {},
        onUpdate() {},
      });
      routers.set(id, { pages: createPages(source, retained), search: '' });
    }
    return routers.get(id)!;
  }

  function useStore(): Store {
    const routing = useRouterParts();
    // No component moves into a router, so the order of hooks holds.
    const at = reactRouter.useInRouterContext() ? reactRouter.useLocation() : undefined;
    if (import.meta.env.DEV && at && !routing)
      noteMissing("React Router's history", 'the router will not hear of writes');
    const found = routing && find(routing);
    const page = useMemo(
      () => at && found?.pages.pageAt(at.pathname, at.search),
      // eslint-disable-next-line react-hooks/exhaustive-deps -- a page only starts from the query
      [found, at?.pathname],
    );
    useCommitEffect(() => {
      if (!page) return;
      found!.search = at!.search;
      found!.pages.show(page);
    });
    return page ? page.store : browserStore();
  }

  const close = (): void => routers.forEach(({ pages }) => pages.close());
  return { useStore, hasAdapter: true, retained, close, serverQuery: (store) => store.read() };
}

function OutsideProvider(props: AdapterProps): ReactElement {
  const [keepPending, suspender] = useKeepPending();
  const [connection] = useState(() => outsideConnection(keepPending));
  useCommitEffect(() => connection.close, [connection]);
  return createElement(
    ScopeProvider,
    { connection },
    suspender,
    createElement(RootProvider, props),
  );
}

/**
 * The `QueryProvider` for React Router or Remix, with the defaults of nuqs. It may stand outside
 * the router, and each hook then renders for every navigation.
 *
 * @example
 * <NuqsAdapter><RouterProvider router={router} /></NuqsAdapter>
 */
export function NuqsAdapter(props: AdapterProps): ReactElement {
  return reactRouter.useInRouterContext()
    ? withNuqsDefaults(QueryProvider, { notifyRouter: false, ...props })
    : withNuqsDefaults(OutsideProvider, props);
}

const searchLens: Lens = {
  names: () => ['search'],
  has: () => true,
  get: ({ search }) => ({ value: search }),
  holds: ({ search }, _, { value }) => search === value,
  watch: () => [ANY_KEY],
};

/**
 * The whole query, with the shallow writes that the router's `useSearchParams` has not heard of.
 *
 * @example
 * const page = useOptimisticSearchParams().get('page');
 */
export function useOptimisticSearchParams(): URLSearchParams {
  const scope = useScope();
  const binding = useHook(scope, scope.connection.useStore());
  const { search } = useView(binding, searchLens).shown as { search: string };
  return useMemo(() => toSearchParams(search), [search]);
}
