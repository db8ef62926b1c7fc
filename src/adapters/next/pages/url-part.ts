import type { UrlPart } from '../../../sources/browser/history-source.js';
import { withKeys } from '../../shared/segments.js';
import type { RouterUrlPart } from '../../shared/sync/entry.js';
import { entryState } from './entry.js';
import type { Hiding } from './hiding.js';
import { localeOf, type RouterOf } from './next-router.js';

/**
 * A place together with the keys that its URL hides.
 *
 * @param isFollowing Whether a navigation of ours is under way.
 */
export function pagesUrlPart(
  part: UrlPart,
  hiding: Hiding,
  routerOf: RouterOf,
  isFollowing: () => boolean,
): RouterUrlPart {
  // Every hook reads on every render.
  let last: { state: unknown; query: object; shown: string; search: string } | undefined;

  function read(): string {
    const [state, shown] = [history.state as unknown, part.read()];
    const { query } = routerOf();
    if (!last || last.state !== state || last.query !== query || last.shown !== shown) {
      last = { state, query, shown, search: withKeys(shown, hiding.keys(routerOf())) };
    }
    return last.search;
  }

  return {
    read,
    // The router takes the default locale out of the path, and stays on the same page.
    path: () => `${localeOf(routerOf())} ${part.path()}`,
    href: (search) => part.href(hiding.shown(routerOf(), search)),
    isMasked: () => !!entryState() && hiding.keys(routerOf()).length > 0,
    state: (search, href) => hiding.state(routerOf(), search, href),
    // The app's own history call leaves `as` different from the URL, or else leaves the state
    // unchanged.
    isRouterCall(stateBefore) {
      const state = entryState();
      if (!state || new URL(state.as, location.href).href !== location.href) return false;
      return isFollowing() || JSON.stringify(state) !== JSON.stringify(stateBefore);
    },
  };
}
