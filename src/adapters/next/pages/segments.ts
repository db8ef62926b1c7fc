import { warn } from '../../../diagnostics/warning.js';
import { parseQuery, valuesOf } from '../../../query/query.js';
import { splitUrl } from '../../../query/url.js';
import { inSearch, type UrlPart } from '../../../sources/browser/history-source.js';
import { fits, linkOnRoute, matchRoute, segmentKeysOf, segmentsOf } from '../../shared/segments.js';
import { withKeys, type Keys } from '../../shared/segments.js';
import { keysInRouter, splitPathname, type PagesRouter, type RouterOf } from './next-router.js';

/** The dynamic segments that the router has rendered. */
export const renderedSegments = (router: PagesRouter): Keys =>
  keysInRouter(router, segmentKeysOf(router.route));

/** The search together with the route's dynamic segments. One route is then one page. */
export function inSearchAndSegments(routerOf: RouterOf): UrlPart {
  let last: { of: string; search: string } | undefined;

  const readSegments = (): Keys | undefined =>
    matchRoute(routerOf().route, splitPathname(routerOf())[1]);

  function read(): string {
    const of = routerOf().route + location.href;
    if (last?.of !== of) last = { of, search: withKeys(location.search, readSegments() ?? []) };
    return last.search;
  }

  function href(search: string): string {
    const current = readSegments();
    if (!current?.length) return inSearch.href(search);
    const query = parseQuery(search);
    const { route } = routerOf();
    for (const segment of segmentsOf(route)) {
      const { key, text } = segment;
      if (!key || fits(segment, valuesOf(query, key))) continue;
      const message = `Cannot write "${key}": the path needs a value for ${text}.`;
      warn('a-write-never-reaches-the-url', message);
    }
    const [path, rest] = splitUrl(linkOnRoute(route, search, current));
    const slash = location.pathname.endsWith('/') && path !== '/' ? '/' : '';
    const [prefix] = splitPathname(routerOf());
    return new URL(prefix + path + slash + rest + location.hash, document.URL).href;
  }

  return {
    path: () => (readSegments() ? routerOf().route : splitPathname(routerOf())[1]),
    read,
    href,
  };
}
