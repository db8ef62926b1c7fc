import { applyChanges, parseQuery, valuesOf, type Changes, type Query } from './query.js';

/** The changes that give a query those of these keys that it lacks, and that the one before had. */
export const retainedChanges = (query: Query, before: Query, keys: readonly string[]): Changes =>
  new Map(
    keys
      .filter((key) => !query.values.has(key) && before.values.has(key))
      .map((key) => [key, { values: valuesOf(before, key) }]),
  );

export function withRetained(search: string, before: string, keys: readonly string[] = []): string {
  if (!keys.length) return search;
  const query = parseQuery(search);
  return applyChanges(query, retainedChanges(query, parseQuery(before), keys)).search;
}
