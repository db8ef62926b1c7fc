// Routes such as `/items/[id]/[...rest]`, as Next and Expo Router write them.
import { decodePart } from '../../query/encoding.js';
import { parseQuery, valuesOf, withChanges, type Texts } from '../../query/query.js';

export type Keys = [key: string, values: Texts][];

export interface Segment {
  text: string;
  /** The name of a dynamic segment. */
  key?: string;
  isRest: boolean;
  isOptional: boolean;
}

const partsOf = (path: string): string[] => path.split('/').filter(Boolean);

export const segmentsOf = (route: string): Segment[] =>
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

/** A query with other values for these keys. */
export const withKeys = (search: string, keys: Keys): string =>
  keys.length
    ? withChanges(search, new Map(keys.map(([key, values]) => [key, { values }])))
    : search;

export const withoutKeys = (search: string, keys: string[]): string =>
  withKeys(
    search,
    keys.map((key) => [key, []]),
  );

export function fits({ isRest, isOptional }: Segment, values: Texts): boolean {
  const isCountRight = values.length ? isRest || values.length === 1 : isOptional;
  // A browser would take these for steps along the path.
  return isCountRight && values.every((value) => !/^\.{0,2}$/.test(value));
}

/**
 * The link for a query that has a route's dynamic segments among its keys. They move to the path.
 *
 * @param current The values for those that the query lacks, or has in no form that a path can take.
 */
export function linkOnRoute(route: string, search: string, current: Keys): string {
  const query = parseQuery(search);
  const parts = segmentsOf(route).flatMap((segment) => {
    const { key, text } = segment;
    if (!key) return text;
    const given = valuesOf(query, key);
    const values = fits(segment, given) ? given : (new Map(current).get(key) ?? []);
    return values.map(encodeURIComponent);
  });
  return `/${parts.join('/')}${withoutKeys(search, segmentKeysOf(route))}`;
}
