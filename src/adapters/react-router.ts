'use client';

import { createElement, useContext, useMemo, useState, type ReactElement } from 'react';
import { UNSAFE_DataRouterContext, UNSAFE_NavigationContext, useLocation } from 'react-router';
import type { QueryProviderProps } from '../react/use-settings.js';
import { inHash } from '../sources/hash.js';
import { inSearch, type Place } from '../sources/history.js';
import { memoryRouterSource } from './react-router-sources/memory.js';
import { navigate, type Routing } from './react-router-sources/navigation.js';
import { PageProvider } from './routing/page-provider.js';
import type { RouterSource } from './routing/router-source.js';
import { keepPending, type Transitions } from './routing/transitions.js';
import { urlFirstSource } from './routing/url-first-source.js';

function browserRouterSource(
  routing: Routing,
  place: Place,
  transitions: Transitions,
): RouterSource {
  let told: string | undefined;
  return urlFirstSource(place, {
    isBusy() {
      if (!routing.dataRouter) return false;
      const { location, navigation, revalidation, initialized } = routing.dataRouter.state;
      const next = navigation.location;
      const isOurs =
        next?.pathname === location.pathname && next.search === told && !navigation.formMethod;
      return !initialized || revalidation !== 'idle' || (!!next && !isOurs);
    },
    follow(options) {
      told = place.read();
      const done = navigate(routing, told, { replace: true, shallow: options.shallow });
      keepPending(transitions, options, done);
      return done;
    },
  });
}

function sourceFor(routing: Routing, transitions: Transitions): RouterSource {
  const { navigator } = routing;
  // The router does not say which history it has, but only a browser's percent-encodes.
  const isMemory = 'index' in navigator || navigator.encodeLocation?.('/a b').pathname === '/a b';
  if (isMemory) return memoryRouterSource(routing, transitions);
  const place = navigator.createHref({ pathname: '/' }).includes('#') ? inHash : inSearch;
  return browserRouterSource(routing, place, transitions);
}

/**
 * Connects the hooks to React Router 6, 7 or 8 in any mode, or to Remix 2. Put it inside the
 * router, around the routes or the root route's `<Outlet>`.
 *
 * @example
 * <QueryProvider><Outlet /></QueryProvider>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  const { navigator } = useContext(UNSAFE_NavigationContext);
  const dataRouter = useContext(UNSAFE_DataRouterContext)?.router;
  const { pathname: path, search } = useLocation();
  const [transitions] = useState<Transitions>({});
  const source = useMemo(
    () => sourceFor({ navigator, dataRouter }, transitions),
    [navigator, dataRouter, transitions],
  );
  return createElement(PageProvider, { source, path, search, transitions, props });
}
