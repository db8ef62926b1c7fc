'use client';

import { createElement, useMemo, useState, type ReactElement } from 'react';
import * as reactRouter from 'react-router';
import { QueryProvider, useRouting } from '../adapters/react-router/provider.js';
import { warnOfMissing } from '../adapters/shared/set-up-problems.js';
import { TransitionKeeper, type Transitions } from '../adapters/shared/transitions.js';
import { toSearchParams } from '../query/encoding.js';
import { QueryProvider as RootProvider } from '../react/query-provider.js';
import { scopeProvider, useScope, type Scope } from '../react/scope.js';
import { useCommitEffect } from '../react/use-commit-effect.js';
import { useLatest } from '../react/use-latest.js';
import { useTracker, useView } from '../react/use-view.js';
import { browserStore } from '../sources/browser/browser-store.js';
import type { Store } from '../store/store.js';
import { ANY_KEY } from '../store/subscriptions.js';
import type { Lens } from '../tracking/lens.js';
import { withNuqsDefaults, type AdapterProps } from './adapter.js';
import { routerPages, type RouterPages } from './router-pages.js';

/** The routers that an adapter's hooks have found, each by its data router or its history. */
type Routers = Map<object, RouterPages>;

/** Finds the router from where the hook is, as its adapter cannot. */
function useRouterStore(
  routers: Routers,
  transitions: Transitions,
  retained: Set<readonly string[]>,
): Store {
  const routing = useRouting();
  // No component moves into a router, so the order of hooks holds.
  const at = reactRouter.useInRouterContext() ? reactRouter.useLocation() : undefined;
  if (at && !routing) warnOfMissing("React Router's history", 'the router will not hear of writes');
  const id = routing && (routing.data ?? routing.navigator);
  if (id && !routers.has(id)) routers.set(id, routerPages(routing, transitions, retained));
  const pages = id && routers.get(id);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a page only starts from the query
  const page = useMemo(() => at && pages?.pageAt(at.pathname, at.search), [pages, at?.pathname]);
  useCommitEffect(() => {
    if (page) pages!.onCommit(page, at!.search);
  });
  return page ? page.store : browserStore();
}

function OutsideProvider(props: AdapterProps): ReactElement {
  const outer = useScope();
  const [routers] = useState((): Routers => new Map());
  const [transitions] = useState<Transitions>({});
  const [retained] = useState(() => new Set<readonly string[]>());
  useCommitEffect(() => () => routers.forEach((pages) => pages.disconnect()), [routers]);
  const value = useMemo(
    (): Scope => ({
      ...outer,
      useStore: () => useRouterStore(routers, transitions, retained),
      retainedByRouter: retained,
      useLatest,
      serverQuery: (store) => store.read(),
    }),
    [outer, routers, transitions, retained],
  );
  return createElement(
    scopeProvider(),
    { value },
    createElement(TransitionKeeper, { transitions }),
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
  topics: () => [ANY_KEY],
};

/**
 * The whole query, with the shallow writes that the router's `useSearchParams` has not heard of.
 *
 * @example
 * const page = useOptimisticSearchParams().get('page');
 */
export function useOptimisticSearchParams(): URLSearchParams {
  const scope = useScope();
  const tracker = useTracker(scope, scope.useStore());
  const { search } = useView(scope, tracker, searchLens) as { search: string };
  return useMemo(() => toSearchParams(search), [search]);
}
