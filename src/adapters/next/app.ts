'use client';

import { usePathname, useSearchParams } from 'next/navigation.js';
import {
  createElement,
  useEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
  type ReactElement,
} from 'react';
import { QueryProvider as RootProvider } from '../../react/query-provider.js';
import { scopeProvider, type Scope } from '../../react/scope.js';
import { useLatest } from '../../react/use-latest.js';
import type { QueryProviderProps } from '../../react/use-settings.js';
import { fixedStore, hasHistory } from '../../sources/browser-store.js';
import type { Store } from '../../store/store.js';
import type { Page } from '../routing/page.js';
import { PageProvider } from '../routing/page-provider.js';
import { appSource } from './app-source.js';

/** Next keeps visited pages mounted but hidden. Their hooks stay on their own page's store. */
function useVisibleStore(page: Page): Store {
  const hiddenOn = useRef<Page>(undefined);
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const own = hiddenOn.current && hiddenOn.current.path !== page.path ? hiddenOn.current : page;
  useEffect(() => {
    hiddenOn.current = undefined;
    // Shown again on another path, as part of a layout.
    if (own !== page) rerender();
    return () => void (hiddenOn.current = own);
  }, [own, page]);
  return own.store;
}

/** Gives a function that, called inside a transition, resolves when that has committed. */
function useNextCommit(): () => Promise<void> {
  const [waiting, setWaiting] = useState<{ resolve(): void; isDone?: boolean }[]>([]);
  useEffect(() => {
    for (const waiter of waiting) {
      waiter.isDone = true;
      waiter.resolve();
    }
  }, [waiting]);
  return () =>
    new Promise((resolve) => {
      const waiter = { resolve };
      setWaiting((others) => [...others.filter((other) => !other.isDone), waiter]);
    });
}

function BrowserProvider(props: QueryProviderProps): ReactElement {
  const path = usePathname();
  const search = String(useSearchParams());
  const nextCommit = useNextCommit();
  const isReady = useRef(false);
  useEffect(() => void Promise.resolve().then(() => (isReady.current = true)), []);
  const [source] = useState(() => appSource(nextCommit, () => isReady.current));

  const committed = useLatest({ path, search })();
  if (path === committed.path && search !== committed.search) source.expect(search);

  return createElement(PageProvider, {
    source,
    path,
    search,
    usePageStore: useVisibleStore,
    props,
  });
}

// On the server, each hook asks Next for the query itself. If the provider did, every page under
// it would stop being static.
const serverScope: Scope = {
  useStore() {
    const search = String(useSearchParams());
    return useMemo(() => fixedStore(search), [search]);
  },
  serverQuery: (store) => store.read(),
};

// The same places for children as in the browser, so that `useId` agrees.
const ServerProvider = (props: QueryProviderProps): ReactElement =>
  createElement(
    scopeProvider(),
    { value: serverScope },
    null,
    null,
    createElement(RootProvider, props),
  );

/**
 * Connects the hooks to Next's App Router. Put it in the root layout.
 *
 * @example
 * <body><QueryProvider>{children}</QueryProvider></body>
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  return createElement(hasHistory() ? BrowserProvider : ServerProvider, props);
}
