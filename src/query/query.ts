import { encodeEntry } from './encoding.js';

/** The decoded values of one key, in order. Empty when the key is absent. */
export type Values = readonly string[];

/** An immutable snapshot of a query string. */
export interface Query {
  /** The text, so that we never re-encode what others wrote. */
  readonly search: string;
  /** The key of each entry in the text, repeats included. */
  readonly order: readonly string[];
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

/** The entries of a query as they are written, in the order of `Query.order`. */
export const entriesOf = (search: string): string[] =>
  search.replace(/^\?/, '').split('&').filter(Boolean);

export const toSearch = (entries: string[]): string =>
  entries.length ? '?' + entries.join('&') : '';

/** Parses a query string. Keys that are as they were in `previous` share its arrays. */
export function parseQuery(search: string, previous?: Query): Query {
  if (search === previous?.search) return previous;
  const order: string[] = [];
  const values = new Map<string, string[]>();
  new URLSearchParams(search).forEach((value, key) => {
    order.push(key);
    if (values.has(key)) values.get(key)!.push(value);
    else values.set(key, [value]);
  });
  previous?.values.forEach((old, key) => {
    if (sameList(old, values.get(key) ?? [])) values.set(key, old as string[]);
  });
  return { search, order, values };
}

/**
 * The text of a query after changes, of which the last for each key wins. A changed key keeps its
 * place, a new one goes last, and all others keep their bytes.
 */
export function applyChanges(query: Query, changes: Iterable<KeyChange>): string {
  const unplaced = new Map<string, string[]>();
  for (const { key, values } of changes) {
    if (sameList(values, valuesOf(query, key))) unplaced.delete(key);
    else
      unplaced.set(
        key,
        values.map((value) => encodeEntry(key, value)),
      );
  }
  if (!unplaced.size) return query.search;
  const entries = entriesOf(query.search);
  return toSearch(
    [...query.order, ...unplaced.keys()].flatMap(
      (key, index) => unplaced.get(key)?.splice(0) ?? entries[index]!,
    ),
  );
}

/** The keys whose values differ between two queries. One that both have is listed twice. */
export const changedKeys = (before: Query, after: Query): string[] =>
  [...keysOf(before), ...keysOf(after)].filter(
    (key) => !sameList(valuesOf(before, key), valuesOf(after, key)),
  );

/** The changes that turn one query's values into another's. */
export const changesBetween = (before: Query, after: Query): KeyChange[] =>
  changedKeys(before, after).map((key) => ({ key, values: valuesOf(after, key) }));

/** A query of these keys and values. */
export const searchOf = (keys: Iterable<readonly [string, Values]>): string =>
  toSearch([...keys].flatMap(([key, values]) => values.map((value) => encodeEntry(key, value))));
