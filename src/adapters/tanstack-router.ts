'use client';

import {
  useRouter,
  useRouterState,
  type AnyRouter,
  type RouterState,
} from '@tanstack/react-router';
import { createElement, useMemo, useState, type ReactElement } from 'react';
import { withSearch } from '../query/url.js';
import type { QueryProviderProps } from '../react/use-settings.js';
import { hasHistory } from '../sources/browser-store.js';
import { createEvents } from '../sources/events.js';
import { historyWatcher } from '../sources/history-watcher.js';
import { withoutSlash } from './routing/page.js';
import { PageProvider } from './routing/page-provider.js';
import { all, intercept, type RouterSource } from './routing/router-source.js';
import { keepPending, type Transitions } from './routing/transitions.js';

export { keepQueryText } from './tanstack-query-text.js';

type RouterHistory = ReturnType<typeof import('@tanstack/react-router').createMemoryHistory>;

/** Reads and writes the router's history, which keeps a query's text. `navigate` rewrites it. */
function tanStackSource(router: AnyRouter, transitions: Transitions): RouterSource {
  const entries = router.history as RouterHistory;
  const { subscribe, emit } = createEvents();

  // False for a memory history, and in the moment before the router passes a change on.
  const isInBrowser = (): boolean =>
    hasHistory() && (history.state as { key?: string } | null)?.key === entries.location.state.key;

  function connect(): () => void {
    let path = entries.location.pathname;
    return all(
      intercept(entries, 'push', (call) => (emit('leave'), call())),
      entries.subscribe(({ action, location }) => {
        if (action.type !== 'REPLACE' || location.pathname !== path) emit('discard');
        path = location.pathname;
        emit('change');
      }),
      hasHistory()
        ? historyWatcher().subscribe((event) => {
            if ((event === 'flush' || event === 'leave') && isInBrowser()) emit(event);
          })
        : undefined,
    );
  }

  return {
    path: () => entries.location.pathname,
    read: () => entries.location.search,
    delay: () => (isInBrowser() ? historyWatcher().delay() : 0),
    subscribe,
    connect,
    write(search, options) {
      const before = entries.location;
      const href = withSearch(before.href, search);
      void router.commitLocation({
        ...router.latestLocation,
        href,
        publicHref: href,
        state: before.state,
        maskedLocation: undefined,
        replace: options.history === 'replace',
        resetScroll: options.scroll,
        hashScrollIntoView: false,
        ignoreBlocker: true,
      });
      // The router skips a change that it reads as none, such as from `1.0` to `1`.
      if (entries.location === before)
        entries[options.history](href, before.state, { ignoreBlocker: true });
      entries.flush();
      if (!options.shallow) keepPending(transitions, options, router.invalidate({ sync: true }));
    },
  };
}

/** While the next page loads, `location` is already its, but `matches` are still on screen. */
function renderedPath({ location, resolvedLocation, matches }: RouterState): string {
  const isArriving = resolvedLocation && resolvedLocation.pathname !== location.pathname;
  return withoutSlash(((isArriving && matches[matches.length - 1]) || location).pathname);
}

/**
 * Connects the hooks to TanStack Router. Put it in the root route's component.
 *
 * @example
 * <QueryProvider><Outlet /></QueryProvider>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  const router = useRouter();
  const path = useRouterState({ select: renderedPath });
  const [transitions] = useState<Transitions>({});
  const source = useMemo(() => tanStackSource(router, transitions), [router, transitions]);
  return createElement(PageProvider, { source, path, search: source.read(), transitions, props });
}
