import { useEffect, useReducer, useRef } from 'react';
import type { Store } from '../../../store/store.js';
import type { Page } from '../../shared/page/page.js';
import { hasSlots, isIntercepted } from './tree.js';

/** The page and the route that a hook was on when it was last committed. */
interface LastCommit {
  page: Page;
  /** The main route, which an intercepting route leaves as it is. */
  route: string;
  isInModal: boolean;
  isHidden: boolean;
}

/**
 * Two kinds of page outlive a navigation, and their hooks stay on their own page's store: one that
 * Next keeps mounted but hidden, and one that stays visible behind an intercepting route's modal.
 */
export function useVisibleStore(page: Page, route: string): Store {
  const lastCommit = useRef<LastCommit>(undefined);
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const last = lastCommit.current;
  const mayBeBehind = last?.route === route && !last.isInModal;
  const own =
    last && last.page.path !== page.path && (last.isHidden || (mayBeBehind && hasSlots()))
      ? last.page
      : page;

  useEffect(() => {
    // Only now that Next has committed does it say whether the new route is an intercepting one.
    const isBehind = own !== page && lastCommit.current?.route === route && isIntercepted();
    const next: LastCommit = {
      page: isBehind ? own : page,
      route,
      isInModal: !isBehind && isIntercepted() && lastCommit.current?.isInModal !== false,
      isHidden: false,
    };
    lastCommit.current = next;
    if (isBehind) own.stayBehind(page);
    // Part of a layout, which moves on with the router.
    else if (own !== page) rerender();
    return () => {
      next.isHidden = true;
    };
  }, [own, page, route]);
  return own.store;
}
