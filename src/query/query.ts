import { decodeEntry, encodeEntry, splitEntries } from './encoding.js';

/** The decoded values of one key, in order. Empty when the key is absent. */
export type Texts = readonly string[];

/** An immutable snapshot of a query string. */
export interface Query {
  readonly search: string;
  readonly values: ReadonlyMap<string, Texts>;
  /** The text of each `key=value` entry, in order, so that we never re-encode what others wrote. */
  readonly entries: ReadonlyMap<string, string>;
}

/** The new values of one key. No values remove it. */
export interface Change {
  readonly values: Texts;
}

export type Changes = ReadonlyMap<string, Change>;

export const valuesOf = (query: Query, key: string): Texts => query.values.get(key) ?? [];

export const keysOf = (query: Query): string[] => [...query.values.keys()];

export const sameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a === b || (a.length === b.length && a.every((item, index) => item === b[index]));

/** A copy of a map, with all its items or those that pass a test. Faster than `new Map(map)`. */
export function filterMap<Item>(
  map: ReadonlyMap<string, Item>,
  test?: (item: Item, key: string) => unknown,
): Map<string, Item> {
  const copy = new Map<string, Item>();
  map.forEach((item, key) => {
    if (!test || test(item, key)) copy.set(key, item);
  });
  return copy;
}

export const toSearch = (entries: string[]): string =>
  entries.length ? '?' + entries.join('&') : '';

/** The name in `entries` of a key's first, second or later entry. */
const slot = (key: string, index: number): string => index + '=' + key;

/** The text of a key's entries, where the query has that. */
export const entriesOf = ({ values, entries }: Partial<Query>, key: string): string =>
  (values?.get(key) ?? []).map((_, index) => entries?.get(slot(key, index))).join('&');

/** Parses a query string. Keys that are as they were in `previous` share its arrays. */
export function parseQuery(search: string, previous?: Query): Query {
  if (search === previous?.search) return previous;
  const values = new Map<string, Texts>();
  const entries = new Map<string, string>();
  for (const entry of splitEntries(search)) {
    const [key, value] = decodeEntry(entry);
    const list = (values.get(key) ?? []) as string[];
    entries.set(slot(key, list.length), entry);
    list.push(value);
    values.set(key, list);
  }
  previous?.values.forEach((old, key) => {
    if (sameList(old, values.get(key) ?? [])) values.set(key, old);
  });
  return { search, values, entries };
}

export const EMPTY_QUERY = /* @__PURE__ */ parseQuery('');

/**
 * A changed key keeps its place, a new one goes last, and all others keep their bytes. Returns
 * `query` itself if nothing changes.
 */
export function applyChanges(query: Query, changes: Changes): Query {
  const changed = filterMap(changes, ({ values }, key) => !sameList(values, valuesOf(query, key)));
  if (!changed.size) return query;

  const values = filterMap(query.values);
  const entries = filterMap(query.entries);
  changed.forEach(({ values: list }, key) => {
    valuesOf(query, key).forEach((_, index) => {
      if (index || !list.length) entries.delete(slot(key, index));
    });
    if (list.length) {
      values.set(key, list);
      entries.set(slot(key, 0), list.map((value) => encodeEntry(key, value)).join('&'));
    } else values.delete(key);
  });
  return { search: toSearch([...entries.values()]), values, entries };
}

/** Those of the keys, by default all, whose values differ between two queries. */
export const changedKeys = (
  before: Query,
  after: Query,
  keys: Iterable<string> = [...keysOf(before), ...keysOf(after)],
): string[] => [...keys].filter((key) => !sameList(valuesOf(before, key), valuesOf(after, key)));

/** The changes that turn one query's values into another's. */
export const changesBetween = (before: Query, after: Query): Changes =>
  new Map(changedKeys(before, after).map((key) => [key, { values: valuesOf(after, key) }]));

/** The same, for queries as text. */
export const changesOf = (before: string, after: string): Changes =>
  changesBetween(parseQuery(before), parseQuery(after));

/** Whether two queries have the same values, however they are ordered and escaped. */
export const sameQuery = (a: string, b: string): boolean => a === b || !changesOf(a, b).size;

export const withChanges = (search: string, changes: Changes): string =>
  applyChanges(parseQuery(search), changes).search;

/** Makes in `search` the changes that turned `before` into `after`. */
export const replay = (search: string, before: string, after: string): string =>
  withChanges(search, changesOf(before, after));

/** A query of these keys and values. */
export const searchOf = (keys: Iterable<readonly [string, Texts]>): string =>
  toSearch([...keys].flatMap(([key, values]) => values.map((value) => encodeEntry(key, value))));
