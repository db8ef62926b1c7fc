import { applyChanges, parseQuery, sameList, valuesOf } from './query.js';
import type { Change, Changes, Query } from './query.js';

/** How a link says that a retained key ends: `?lang=`. */
export const CLEARED = [''];

/** The changes that give a query those of these keys that it lacks, and that the one before had. */
export function retainedChanges(query: Query, before: Query, keys: readonly string[]): Changes {
  const changes = new Map<string, Change>();
  for (const key of keys) {
    const [values, old] = [valuesOf(query, key), valuesOf(before, key)];
    if (!old.length || sameList(values, old)) continue;
    if (!values.length) changes.set(key, { values: old });
    else if (sameList(values, CLEARED)) changes.set(key, { values: [] });
  }
  return changes;
}

export function withRetained(search: string, before: string, keys: readonly string[] = []): string {
  if (!keys.length) return search;
  const query = parseQuery(search);
  return applyChanges(query, retainedChanges(query, parseQuery(before), keys)).search;
}
