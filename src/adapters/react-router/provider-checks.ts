// What the provider does besides in development.
import * as reactRouter from 'react-router';
import { diagnose } from '../../diagnostics/stream.js';
import { usePeek } from '../../react/internals/use-peek.js';
import type { Store } from '../../store/store.js';
import type { Page } from '../shared/page/page.js';
import { samePath } from '../shared/page/path.js';
import { locationContext, useUnsafeContext } from './location.js';
import { unsafeContexts } from './unsafe.js';

let isExcused = false;

/** For `useSearchParams`, which finds the right query there by itself. */
export function excuseNextHook(): void {
  isExcused = true;
}

/** Gives a hook its page's store, and warns if the hook is rendered for another path. */
export function useStoreOfSamePath(page: Page): Store {
  const context = locationContext();
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the router's exports never change
  const path = context && usePeek(context, () => false)?.location.pathname;
  if (!isExcused && path !== undefined && !samePath(path, page.path)) {
    const message =
      `A hook under <Routes location> for "${path}" has the query of "${page.path}". ` +
      'To give it that of its own page, put a second QueryProvider inside that <Routes>.';
    diagnose('advice', { symptom: 'a-page-behind-a-modal-loses-its-query', message, id: 'Routes' });
  }
  isExcused = false;
  return page.store;
}

/** A data router renders its routes as a navigation starts, too. */
export function useRouterState(): unknown {
  const location = reactRouter.useLocation();
  return useUnsafeContext(unsafeContexts().dataRouterState) ?? location;
}
