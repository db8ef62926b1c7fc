import type { Texts } from '../../../query/query.js';
import type { UrlPart } from '../../../sources/browser/history-source.js';
import type { RouterUrlPart } from '../../shared/sync/entry.js';
import { entryState, maskedKeys, stateFor } from './entry.js';
import { localeOf, type PagesRouter, type RouterOf } from './next-router.js';
import { withKeys } from './segments.js';

/** A query with the keys that the current entry's mask hides. */
export const withMaskedKeys = (search: string, router: PagesRouter): string =>
  withKeys(search, maskedKeys(router));

/**
 * A place together with the keys behind its mask, which stay hidden when they are written.
 *
 * @param isFollowing Whether a navigation of ours is under way.
 */
export function pagesUrlPart(
  part: UrlPart,
  routerOf: RouterOf,
  isFollowing: () => boolean,
): RouterUrlPart {
  // Every hook reads on every render.
  let last: { state: unknown; shown: string; search: string } | undefined;

  function read(): string {
    const [state, shown] = [history.state as unknown, part.read()];
    if (!last || last.state !== state || last.shown !== shown) {
      last = { state, shown, search: withMaskedKeys(shown, routerOf()) };
    }
    return last.search;
  }

  return {
    read,
    // The router takes the default locale out of the path, and stays on the same page.
    path: () => `${localeOf(routerOf())} ${part.path()}`,
    href(search) {
      const hidden = maskedKeys(routerOf()).map(([key]): [string, Texts] => [key, []]);
      return part.href(withKeys(search, hidden));
    },
    isMasked: () => maskedKeys(routerOf()).length > 0,
    state: (search, href) => stateFor(routerOf(), search, href),
    // The app's own history call leaves `as` different from the URL, or else leaves the state
    // unchanged.
    isRouterCall(stateBefore) {
      const state = entryState();
      if (!state || new URL(state.as, location.href).href !== location.href) return false;
      return isFollowing() || JSON.stringify(state) !== JSON.stringify(stateBefore);
    },
  };
}
