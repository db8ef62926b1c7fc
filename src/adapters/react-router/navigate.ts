import type { DataRouter, Location, RouterState } from 'react-router';
import { sameQuery } from '../../query/query.js';
import { samePath } from '../shared/page/path.js';
import { pastBlockers } from './blockers.js';

/** A location, under each name that a mask has had. */
type MaskedLocation = Location<unknown> & { unstable_mask?: Location['mask'] };

/** Whether a location is this query on the router's current page. */
export const isHere = ({ location }: RouterState, next: Location, search: string): boolean =>
  samePath(next.pathname, location.pathname) && sameQuery(next.search, search);

/** A data router takes such a path for another host, so it can start at one, but not navigate there. */
export const hasTwoSlashes = ({ location }: RouterState): boolean =>
  location.pathname.startsWith('//');

export const withOneSlash = (path: string): string => path.replace(/^\/+/, '/');

/** Where to navigate for this query. It is text, as before 6.11 an object without a path means "/". */
export const targetFor = (state: RouterState, search: string): string =>
  (hasTwoSlashes(state) ? withOneSlash(state.location.pathname) : '') + (search || '?');

let restoreLoaders: (() => void) | undefined;

/**
 * Has the current routes skip their loaders for one navigation, and returns the way back. The
 * router has an option for that only from 7.15, and a route's own `shouldRevalidate` beats it.
 */
function skipLoaders(router: DataRouter, search: string): () => void {
  const restores = router.state.matches.map(({ route }) => {
    const own = route.shouldRevalidate;
    const unlessOurs: typeof own = (args) => {
      const { currentUrl, nextUrl, formMethod } = args;
      const isOurs =
        !formMethod &&
        samePath(nextUrl.pathname, currentUrl.pathname) &&
        sameQuery(nextUrl.search, search);
      return !isOurs && (own?.(args) ?? args.defaultShouldRevalidate);
    };
    Reflect.set(route, 'shouldRevalidate', unlessOurs);
    return () => Reflect.set(route, 'shouldRevalidate', own);
  });
  return () => restores.splice(0).forEach((restore) => restore());
}

/** Runs the loaders of the current location again, and resolves when they are done. */
function reload(router: DataRouter): Promise<void> {
  return new Promise((resolve) => {
    // Before version 7, `revalidate` returns no promise.
    const unsubscribe = router.subscribe(({ revalidation }) => {
      if (revalidation !== 'idle') return;
      unsubscribe();
      resolve();
    });
    void router.revalidate();
  });
}

interface Options {
  replace: boolean;
  shallow: boolean;
  /** Action data to keep, which any navigation clears. */
  actionData?: RouterState['actionData'];
}

/** Goes to a query on the current path, keeping the hash, the mask, the state and the scroll. */
export async function navigate(
  router: DataRouter,
  search: string,
  { replace, shallow, actionData }: Options,
): Promise<void> {
  const from: MaskedLocation = router.state.location;
  // The router would take this for a move to a fragment, and load nothing.
  if (!shallow && from.hash && from.search === search) return reload(router);
  // The router has no option for either of these, so we amend its state before React renders it.
  const unsubscribe = router.subscribe((state) => {
    if (state.location === from || !isHere(state, state.location, search)) return;
    if (!samePath(state.location.pathname, from.pathname)) return;
    Reflect.set(state, 'restoreScrollPosition', false);
    if (actionData) Reflect.set(state, 'actionData', state.actionData ?? actionData);
  });
  restoreLoaders?.();
  restoreLoaders = shallow ? skipLoaders(router, search) : undefined;
  const restore = restoreLoaders;
  const options = {
    replace,
    state: from.state,
    // Without its path, which the router then keeps. Version 8.5 would add the `basename` to it again.
    mask: from.mask && { search: from.mask.search, hash: from.mask.hash },
    unstable_mask: from.unstable_mask,
    preventScrollReset: true,
    // `true` would load the fetchers again too.
    defaultShouldRevalidate: shallow ? false : undefined,
  };
  try {
    const to = targetFor(router.state, search) + from.hash;
    await pastBlockers(router, () => router.navigate(to, options));
  } finally {
    restore?.();
    unsubscribe();
  }
}
