import { parseQuery, searchOf } from '../../../query/query.js';
import { splitUrl, withSearch } from '../../../query/url.js';
import { hasHistory } from '../../../sources/browser/browser-store.js';
import { withPagesRouterUrl, type RouterMarks } from '../../../sources/browser/router-marks.js';
import { splitPathname, type ChangeOptions, type PagesRouter } from './next-router.js';
import { matchRoute, segmentKeysOf, type Keys } from './segments.js';

interface EntryState extends RouterMarks {
  options?: ChangeOptions;
}

const keysIn = (url: string): Keys => [...parseQuery(splitUrl(url)[1]).values];

export function entryState(): EntryState | undefined {
  const state = hasHistory() ? (history.state as EntryState | null) : null;
  return state?.__N ? state : undefined;
}

/** The keys of `url` that `as` lacks. They come from a mask, a rewrite or the route's segments. */
function extraKeys({ url, as }: EntryState): Keys {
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
  const { route, query, asPath } = router;
  const [, path] = splitPathname(router);
  const as = path + location.search + location.hash;
  const given = [...maskedKeys(router), ...keysIn(as)];
  if (matchRoute(route, path)) return { url: withSearch(as, searchOf(given)), as, options: {} };

  const state = entryState();
  const options = { isRewritten: !state || isRewritten(router, state) };
  const shown = new Map(keysIn(asPath));
  const inRouter = (keys: string[]): Keys => keys.map((key) => [key, [query[key] ?? []].flat()]);
  const added = options.isRewritten ? Object.keys(query).filter((key) => !shown.has(key)) : [];
  const keys = new Map([...inRouter(added), ...given, ...inRouter(segmentKeysOf(route))]);
  return { url: route + searchOf(keys), as, options };
}
