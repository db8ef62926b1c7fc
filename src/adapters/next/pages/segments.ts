import { decodePart } from '../../../query/encoding.js';
import { applyChanges, parseQuery, valuesOf, type Values } from '../../../query/query.js';
import { warn } from '../../../query/warning.js';
import { inSearch, type Place } from '../../../sources/browser/history-source.js';
import { splitPathname, type PagesRouter, type RouterOf } from './next-router.js';

/** A key, and the values that the path gives it. */
interface Param {
  key: string;
  values: Values;
}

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
export function matchRoute(route: string, path: string): Param[] | undefined {
  const parts = partsOf(path).map(decodePart);
  const found: Param[] = [];
  for (const { text, key, isRest, isOptional } of segmentsOf(route)) {
    const values = parts.splice(0, isRest ? Infinity : 1);
    if (key ? !values.length && !isOptional : values[0] !== decodePart(text)) return;
    if (key) found.push({ key, values });
  }
  return parts.length ? undefined : found;
}

function fits({ isRest, isOptional }: Segment, values: Values): boolean {
  const isCountRight = values.length ? isRest || values.length === 1 : isOptional;
  // A browser would take these for steps along the path.
  return isCountRight && values.every((value) => !/^\.{0,2}$/.test(value));
}

const withSegments = (search: string, segments: Param[]): string =>
  applyChanges(parseQuery(search), new Map(segments.map((param) => [param.key, param]))).search;

/** A query with the dynamic segments that the router has rendered. */
export const withRenderedSegments = (search: string, { route, query }: PagesRouter): string =>
  withSegments(
    search,
    segmentKeysOf(route).map((key) => ({ key, values: [query[key] ?? []].flat() })),
  );

/** The search together with the route's dynamic segments. One route is then one page. */
export function inSearchAndSegments(routerOf: RouterOf): Place {
  let last: { of: string; search: string } | undefined;

  const readSegments = (): Param[] | undefined =>
    matchRoute(routerOf().route, splitPathname(routerOf())[1]);

  function read(): string {
    const of = routerOf().route + location.href;
    if (last?.of !== of) last = { of, search: withSegments(location.search, readSegments() ?? []) };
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
        warn(
          'a-write-never-reaches-the-url',
          `Cannot write "${key}": the path needs a value for ${text}.`,
        );
      }
      return valuesOf(fitting ? query : parseQuery(read()), key).map(encodeURIComponent);
    });
    if (location.pathname.endsWith('/')) parts.push('');
    const rest = withSegments(
      search,
      current.map(({ key }) => ({ key, values: [] })),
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
