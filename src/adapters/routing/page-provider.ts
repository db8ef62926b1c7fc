import {
  createElement,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactElement,
} from 'react';
import { parseQuery } from '../../query/query.js';
import { QueryProvider } from '../../react/query-provider.js';
import { scopeProvider, useScope, type Scope } from '../../react/scope.js';
import { useLatest } from '../../react/use-latest.js';
import type { QueryProviderProps } from '../../react/use-settings.js';
import type { Store } from '../../store/store.js';
import { openPage, type Page } from './page.js';
import type { RouterSource } from './router-source.js';
import { TransitionKeeper, type Transitions } from './transitions.js';

interface PageProviderProps {
  source: RouterSource;
  /** The path and query that the router is rendering. */
  path: string;
  search: string;
  transitions?: Transitions;
  /** A hook that picks the store for each of our hooks. */
  usePageStore?: (page: Page) => Store;
  props: QueryProviderProps;
}

// Before React 19, a layout effect warns on a server.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** The first child, so that its effects run before those of the app's components. */
function Connection({ source, page }: { source: RouterSource; page: Page }): null {
  useCommitEffect(() => source.connect(), [source]);
  useCommitEffect(() => page.attach(), [page]);
  return null;
}

const useOwnStore = (page: Page): Store => page.store;

/**
 * Gives the hooks the store of the page that the router is rendering. It comes by context, so a
 * render of the next page and a render of the one on screen each get their own.
 */
export function PageProvider({
  source,
  path,
  search,
  transitions,
  usePageStore = useOwnStore,
  props,
}: PageProviderProps): ReactElement {
  const { settings } = useScope();
  const [serverQuery] = useState(() => parseQuery(search));
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a page only starts from `search`
  const page = useMemo(() => openPage(source, path, search), [source, path]);
  const scope = useMemo(
    (): Scope => ({
      useStore: () => usePageStore(page),
      useLatest,
      serverQuery: () => serverQuery,
      settings,
    }),
    [usePageStore, page, serverQuery, settings],
  );
  return createElement(
    scopeProvider(),
    { value: scope },
    createElement(Connection, { source, page }),
    transitions && createElement(TransitionKeeper, { transitions }),
    createElement(QueryProvider, props),
  );
}
