'use client';

import { useState } from 'react';
import * as reactRouter from 'react-router';
import { parseQuery, sameQuery, type Query } from '../../../query/query.js';
import { useScope } from '../../../react/provider/scope.js';
import { bind } from '../../../react/lifecycle/use-latest.js';
import { usePeek } from '../../../react/internals/use-peek.js';
import { useView } from '../../../react/delivery/use-view.js';
import { fixedStore } from '../../../sources/browser/browser-store.js';
import type { Store } from '../../../store/store.js';
import { noProviderError } from '../../shared/set-up-problems.js';
import { feedOf } from '../../shared/search-params/router-feed.js';
import { useLiveParams } from '../../shared/search-params/use-live-params.js';
import { idOf, ProviderLocation, useRouterParts, type Host } from '../location.js';
import { canJoin, watchRouter } from './announcements.js';
import { createDefaults, type Defaults } from './defaults.js';
import { textOf, type SearchParamsInit, type SetSearchParams } from './init.js';
import { setSearchParams, type SetterContext } from './setter.js';

/** What one hook keeps between renders. */
interface Own {
  defaults: Defaults;
  fixed?: Store;
}

/** A store for a location that is not the router's, and so never changes. */
function fixedStoreOf(own: Own, search: string): Store {
  if (own.fixed?.source.read() !== search) own.fixed = fixedStore(search);
  return own.fixed;
}

/** While the loaders run after Back, the store has the next query and the router still has this. */
function queryBeforeBack(store: Store, search: string, host?: Host): Query | undefined {
  const next = host?.data?.state.navigation.location;
  const isAhead = next && store.source.isRevisit?.() && sameQuery(next.search, store.source.read());
  return isAhead ? parseQuery(search) : undefined;
}

/**
 * React Router's `useSearchParams`, tracked. `get`, `getAll` and `has` render the component for one
 * key. Iteration, `size` and `toString` render it for all. The setter never changes.
 *
 * @example
 * const [searchParams, setSearchParams] = useSearchParams({ page: '1' });
 * <button onClick={() => setSearchParams({ page: '2' })}>{searchParams.get('page')}</button>;
 */
export function useSearchParams(defaults?: SearchParamsInit): [URLSearchParams, SetSearchParams] {
  const scope = useScope();
  const store = scope.connection.useStore();
  const provided = usePeek(ProviderLocation, () => false);
  const host = provided?.host;
  /* eslint-disable react-hooks/rules-of-hooks -- a component keeps its provider and its router */
  // `NuqsAdapter` may stand outside the router, and a test's navigator may lack a history.
  const router = host ?? useRouterParts() ?? reactRouter.useNavigate();
  // Early data routers differ in whether a path needs its `basename`, so their own hook adds that.
  const earlyNavigate = canJoin(host?.data) ? undefined : reactRouter.useNavigate();
  /* eslint-enable react-hooks/rules-of-hooks */
  if (!scope.connection.hasAdapter && typeof router !== 'function') {
    throw noProviderError('react-router', 'in the root route, or inside <BrowserRouter>');
  }

  const routerFeed = feedOf(store, host, watchRouter);
  // As under `<Routes location={background}>`.
  const isElsewhere = (here: reactRouter.Location): boolean =>
    !!provided && here !== provided.location && idOf(here) !== provided.id;
  // As `useLocation` gives it, but the component follows it only if it must.
  const { location: here } = usePeek(
    reactRouter.UNSAFE_LocationContext,
    ({ location }) =>
      !provided || !canJoin(host!.data) || routerFeed.isBehind(provided) || isElsewhere(location),
  );
  const elsewhere = isElsewhere(here) ? here : undefined;
  const [own] = useState((): Own => ({
    defaults: createDefaults(defaults ? textOf(defaults) : ''),
  }));
  const feed = elsewhere
    ? feedOf(fixedStoreOf(own, elsewhere.search), undefined, watchRouter)
    : routerFeed;
  const location = provided ?? { id: idOf(here), search: here.search };
  const query = feed.queryAt(location, () => queryBeforeBack(feed.store, location.search, host));
  const [binding, followed] = useLiveParams(scope, { feed, location, query }, URLSearchParams);
  const { subscription, hook } = binding;
  const context: SetterContext = {
    router: (elsewhere && earlyNavigate) ?? router,
    feed,
    followed,
    subscription,
    defaults: own.defaults,
    elsewhere,
  };
  const setter = bind(hook.setter, context, setSearchParams);
  context.params = useView(binding, own.defaults.lens, setter, context).shown as URLSearchParams;
  return [context.params, setter.call];
}
