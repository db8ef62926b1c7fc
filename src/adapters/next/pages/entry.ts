import { parseQuery, searchOf } from '../../../query/query.js';
import { splitUrl, withSearch } from '../../../query/url.js';
import { hasHistory } from '../../../sources/browser/browser-store.js';
import { withPagesRouterUrl, type RouterMarks } from '../../../sources/browser/router-marks.js';
import { matchRoute, segmentKeysOf, type Keys } from '../../shared/segments.js';
import {
  keysInRouter,
  splitPathname,
  type ChangeOptions,
  type PagesRouter,
} from './next-router.js';

interface EntryState extends RouterMarks {
  options?: ChangeOptions;
}

export const keysIn = (url: string): Keys => [...parseQuery(splitUrl(url)[1]).values];

export function entryState(): EntryState | undefined {
  const state = hasHistory() ? (history.state as EntryState | null) : null;
  return state?.__N ? state : undefined;
}

/** The keys of `url` that `as` lacks. They come from a mask, a rewrite or the route's segments. */
export function extraKeys({ url, as }: EntryState): Keys {
  const shown = new Map(keysIn(as));
  return keysIn(url).filter(([key]) => !shown.has(key));
}

/** Whether it is a rewrite, and not a link's `as`, that takes the URL away from the route. */
function isRewritten(router: PagesRouter, { url, as, options }: EntryState): boolean {
  const [route, path] = [url, as].map((href) => splitPathname(router, splitUrl(href)[0])[1]);
  return !matchRoute(route!, path!) && !!(options?._shouldResolveHref || options?.isRewritten);
}

/** The keys that a link gave the router, and kept out of the URL with its `as`. */
export function maskedKeys(router: PagesRouter): Keys {
  const state = entryState();
  if (!state || isRewritten(router, state)) return [];
  const segments = segmentKeysOf(splitUrl(state.url)[0]);
  return extraKeys(state).filter(([key]) => !segments.includes(key));
}

/** The entry's own list of hidden keys. A redirect passes it on, to a path that it is not for. */
export function savedHidden(router: PagesRouter): ChangeOptions['hidden'] {
  const hidden = entryState()?.options?.hidden;
  return hidden && hidden.path === splitPathname(router)[1] ? hidden : undefined;
}

/** The state of an entry that has this query, masked keys included, and shows this URL. */
export function stateFor(router: PagesRouter, search: string, href: string): unknown {
  const state = entryState();
  if (!state) return history.state;
  const masked = new Map(maskedKeys(router));
  const kept = extraKeys(state).filter(([key]) => !masked.has(key));
  return withPagesRouterUrl(state, href, searchOf(new Map([...kept, ...keysIn(search)])));
}

/**
 * The navigation that keeps the router on its page, with the browser's URL. The path alone would
 * not, behind a mask, a rewrite or a rename, or on the 404 page.
 */
export function targetOf(router: PagesRouter): { url: string; as: string; options: ChangeOptions } {
  const { route, asPath } = router;
  const [, path] = splitPathname(router);
  const as = path + location.search + location.hash;
  const segments = segmentKeysOf(route);
  const hidden = savedHidden(router);
  const saved = hidden && { hidden };
  const given = hidden
    ? new Map([...keysIn(as), ...keysIn(hidden.search).filter(([key]) => !segments.includes(key))])
    : [...maskedKeys(router), ...keysIn(as)];
  if (matchRoute(route, path))
    return { url: withSearch(as, searchOf(given)), as, options: { ...saved } };

  const state = entryState();
  const options = { ...saved, isRewritten: !state || isRewritten(router, state) };
  const shown = new Map(keysIn(asPath));
  const added =
    options.isRewritten && !hidden ? keysInRouter(router).filter(([key]) => !shown.has(key)) : [];
  const keys = new Map([...added, ...given, ...keysInRouter(router, segments)]);
  return { url: route + searchOf(keys), as, options };
}
