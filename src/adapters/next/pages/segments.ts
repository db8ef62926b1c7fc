import { warn } from '../../../diagnostics/warning.js';
import { decodePart } from '../../../query/encoding.js';
import { parseQuery, valuesOf, withChanges, type Texts } from '../../../query/query.js';
import { inSearch, type UrlPart } from '../../../sources/browser/history-source.js';
import { splitPathname, type PagesRouter, type RouterOf } from './next-router.js';

export type Keys = [key: string, values: Texts][];

interface Segment {
  text: string;
  /** The name of a dynamic segment. */
  key?: string;
  isRest: boolean;
  isOptional: boolean;
}

const partsOf = (path: string): string[] => path.split('/').filter(Boolean);

const segmentsOf = (route: string): Segment[] =>
  partsOf(route).map((text) => ({
    text,
    key: /^\[+(?:\.\.\.)?(.+?)\]+$/.exec(text)?.[1],
    isRest: text.includes('[...'),
    isOptional: text.startsWith('[['),
  }));

export const segmentKeysOf = (route: string): string[] =>
  segmentsOf(route).flatMap(({ key }) => key ?? []);

/** The values that a path gives a route's dynamic segments, unless it is not on that route. */
export function matchRoute(route: string, path: string): Keys | undefined {
  const parts = partsOf(path).map(decodePart);
  const found: Keys = [];
  for (const { text, key, isRest, isOptional } of segmentsOf(route)) {
    const values = parts.splice(0, isRest ? Infinity : 1);
    if (key ? !values.length && !isOptional : values[0] !== decodePart(text)) return;
    if (key) found.push([key, values]);
  }
  return parts.length ? undefined : found;
}

function fits({ isRest, isOptional }: Segment, values: Texts): boolean {
  const isCountRight = values.length ? isRest || values.length === 1 : isOptional;
  // A browser would take these for steps along the path.
  return isCountRight && values.every((value) => !/^\.{0,2}$/.test(value));
}

/** A query with other values for these keys. */
export const withKeys = (search: string, keys: Keys): string =>
  keys.length
    ? withChanges(search, new Map(keys.map(([key, values]) => [key, { values }])))
    : search;

/** A query with the dynamic segments that the router has rendered. */
export const withRenderedSegments = (search: string, { route, query }: PagesRouter): string =>
  withKeys(
    search,
    segmentKeysOf(route).map((key) => [key, [query[key] ?? []].flat()]),
  );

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
    const parts = segmentsOf(routerOf().route).flatMap((segment) => {
      const { key, text } = segment;
      if (!key) return text;
      const fitting = fits(segment, valuesOf(query, key));
      if (!fitting) {
        const message = `Cannot write "${key}": the path needs a value for ${text}.`;
        warn('a-write-never-reaches-the-url', message);
      }
      return valuesOf(fitting ? query : parseQuery(read()), key).map(encodeURIComponent);
    });
    if (location.pathname.endsWith('/')) parts.push('');
    const rest = withKeys(
      search,
      current.map(([key]) => [key, []]),
    );
    const path = `${splitPathname(routerOf())[0]}/${parts.join('/')}`;
    return new URL(path + rest + location.hash, document.URL).href;
  }

  return {
    path: () => (readSegments() ? routerOf().route : splitPathname(routerOf())[1]),
    read,
    href,
  };
}
