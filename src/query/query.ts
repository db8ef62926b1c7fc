import { encodeEntry } from './encoding.js';

/** The decoded values of one key, in order. Empty when the key is absent. */
export type Values = readonly string[];

/** One `key=value` pair. It keeps its text, so that we never re-encode what others wrote. */
export type Entry = readonly [key: string, text: string];

/** An immutable snapshot of a query string. */
export interface Query {
  readonly search: string;
  readonly entries: readonly Entry[];
  readonly values: ReadonlyMap<string, Values>;
}

/** The new values of one key. No values remove it. */
export interface KeyChange {
  readonly key: string;
  readonly values: Values;
}

export const valuesOf = (query: Query, key: string): Values => query.values.get(key) ?? [];

export const keysOf = (query: Query): string[] => [...query.values.keys()];

export const sameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a === b || (a.length === b.length && a.every((item, index) => item === b[index]));

export const toSearch = (texts: string[]): string => (texts.length ? '?' + texts.join('&') : '');

/** Parses a query string. Keys that are as they were in `previous` share its arrays. */
export function parseQuery(search: string, previous?: Query): Query {
  if (search === previous?.search) return previous;
  const texts = search.replace(/^\?/, '').match(/[^&]+/g);
  const entries: Entry[] = [];
  const values = new Map<string, string[]>();
  new URLSearchParams(search).forEach((value, key) => {
    entries.push([key, texts![entries.length]!]);
    if (values.has(key)) values.get(key)!.push(value);
    else values.set(key, [value]);
  });
  previous?.values.forEach((old, key) => {
    if (sameList(old, values.get(key) ?? [])) values.set(key, old as string[]);
  });
  return { search, entries, values };
}

/**
 * Applies changes, of which the last for each key wins. A changed key keeps its place, a new one
 * goes last, and all others keep their bytes. Returns `query` itself if nothing changes.
 */
export function applyChanges(query: Query, changes: KeyChange[]): Query {
  const values = new Map(query.values);
  const unplaced = new Map<string, Entry[]>();
  new Map(changes.map((change) => [change.key, change.values])).forEach((next, key) => {
    if (sameList(next, valuesOf(query, key))) return;
    if (next.length) values.set(key, next);
    else values.delete(key);
    unplaced.set(
      key,
      next.map((value) => [key, encodeEntry(key, value)]),
    );
  });
  if (!unplaced.size) return query;

  const entries: Entry[] = [];
  const place = (own: Entry[]): void => own.splice(0).forEach((entry) => entries.push(entry));
  query.entries.forEach((entry) =>
    unplaced.has(entry[0]) ? place(unplaced.get(entry[0])!) : entries.push(entry),
  );
  unplaced.forEach(place);
  return { search: toSearch(entries.map((entry) => entry[1])), entries, values };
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

/** A query of these keys and values. */
export const searchOf = (keys: Iterable<readonly [string, Values]>): string =>
  toSearch([...keys].flatMap(([key, values]) => values.map((value) => encodeEntry(key, value))));
