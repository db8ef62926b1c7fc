import type { Routing } from '../adapters/react-router/router.js';
import { reactRouterSource } from '../adapters/react-router/source.js';
import { all } from '../adapters/shared/intercept.js';
import { openPage, type Page } from '../adapters/shared/page.js';
import { showPage } from '../adapters/shared/page-provider.js';
import type { Transitions } from '../adapters/shared/transitions.js';

/** What a provider inside React Router would hold, for hooks that have none there. */
export interface RouterPages {
  /** The page for a location that a hook is rendering. All hooks on a path get the same one. */
  pageAt(path: string, search: string): Page;
  /** A hook has committed this page, with this query in the router. */
  onCommit(page: Page, search: string): void;
  disconnect(): void;
}

export function routerPages(
  router: Pick<Routing, 'navigator' | 'data'>,
  transitions: Transitions,
  retained: Set<readonly string[]>,
): RouterPages {
  let committedSearch = '';
  const source = reactRouterSource({
    ...router,
    transitions,
    shouldNotify: () => false,
    renderedSearch: () => committedSearch,
  });
  let stopWatching: (() => void) | undefined;
  let onScreen: { page: Page; detach: () => void } | undefined;
  let next: { page: Page; search: string } | undefined;

  return {
    pageAt(path, search) {
      if (onScreen?.page.path === path) return onScreen.page;
      if (next?.page.path !== path || next.search !== search) {
        next = { page: openPage(source, path, source.foreseePage(search)), search };
      }
      return next.page;
    },
    onCommit(page, search) {
      committedSearch = search;
      stopWatching ??= source.connect(retained);
      if (onScreen?.page === page) return;
      onScreen?.detach();
      onScreen = { page, detach: all(page.attach(), showPage(source, page)) };
      next = undefined;
    },
    disconnect() {
      onScreen?.detach();
      stopWatching?.();
      onScreen = undefined;
      stopWatching = undefined;
    },
  };
}
