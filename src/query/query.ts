import { decode, encode, encodeValue } from './encoding.js';

/** The decoded values of one key, in order. Empty when the key is absent. */
export type Values = readonly string[];

/** One `key=value` pair. It keeps its text, so that we never re-encode what others wrote. */
export interface Entry {
  readonly key: string;
  readonly text: string;
}

/** An immutable snapshot of a query string. */
export interface Query {
  /** Empty, or starting with `?`, like `location.search`. */
  readonly search: string;
  readonly entries: readonly Entry[];
  readonly values: ReadonlyMap<string, Values>;
}

const NONE: Values = [];

export const valuesOf = (query: Query, key: string): Values => query.values.get(key) ?? NONE;

export const keysOf = (query: Query): string[] => [...query.values.keys()];

export const sameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a === b || (a.length === b.length && a.every((item, index) => item === b[index]));

export const toEntry = (key: string, value: string): Entry => ({
  key,
  text: `${encode(key)}=${encodeValue(value)}`,
});

export const toSearch = (entries: readonly Entry[]): string =>
  entries.length ? '?' + entries.map((entry) => entry.text).join('&') : '';

/** Parses a query string. Keys that are as they were in `previous` share its arrays. */
export function parseQuery(search: string, previous?: Query): Query {
  const entries: Entry[] = [];
  const values = new Map<string, string[]>();
  for (const text of search.replace(/^\?/, '').split('&')) {
    if (!text) continue;
    const name = text.split('=', 1)[0]!;
    const key = decode(name);
    entries.push({ key, text });
    if (!values.has(key)) values.set(key, []);
    values.get(key)!.push(decode(text.slice(name.length + 1)));
  }
  previous?.values.forEach((old, key) => {
    if (sameList(old, values.get(key) ?? NONE)) values.set(key, old as string[]);
  });
  return { search: toSearch(entries), entries, values };
}

/** The new values of one key. No values remove it. */
export interface KeyChange {
  readonly key: string;
  readonly values: Values;
}

/**
 * Applies changes, of which the last for each key wins. A changed key keeps its place, a new one
 * goes last, and all others keep their bytes. Returns `query` itself if nothing changes.
 */
export function applyChanges(query: Query, changes: readonly KeyChange[]): Query {
  const values = new Map(query.values);
  const unplaced = new Map<string, Entry[]>();
  new Map(changes.map((change) => [change.key, change.values])).forEach((next, key) => {
    if (sameList(next, valuesOf(query, key))) return;
    if (next.length) values.set(key, next);
    else values.delete(key);
    unplaced.set(
      key,
      next.map((value) => toEntry(key, value)),
    );
  });
  if (!unplaced.size) return query;

  const entries: Entry[] = [];
  const place = (key: string): void => {
    for (const entry of unplaced.get(key)!.splice(0)) entries.push(entry);
  };
  for (const entry of query.entries) {
    if (unplaced.has(entry.key)) place(entry.key);
    else entries.push(entry);
  }
  for (const key of unplaced.keys()) place(key);
  return { search: toSearch(entries), entries, values };
}

/** The keys whose values differ between two queries. */
export function changedKeys(before: Query, after: Query): string[] {
  const changed = keysOf(before).filter((key) => !after.values.has(key));
  after.values.forEach((values, key) => {
    if (!sameList(values, valuesOf(before, key))) changed.push(key);
  });
  return changed;
}

/** The changes that turn one query's values into another's. */
export const changesBetween = (before: Query, after: Query): KeyChange[] =>
  changedKeys(before, after).map((key) => ({ key, values: valuesOf(after, key) }));
