import type { Changes, Query } from '../../query/query.js';

// For each snapshot, the queries of the links that were built on it, and the keys that each sets.
const links = new WeakMap<Query, Map<string, Set<string>>>();

export function noteLink(from: Query, search: string, changes: Changes): void {
  if (!links.has(from)) links.set(from, new Map());
  const built = links.get(from)!;
  built.set(search, new Set([...(built.get(search) ?? []), ...changes.keys()]));
}

/** The queries of the links that were built on a snapshot, and that set one of these keys. */
export const linksSetting = (from: Query, keys: string[]): string[] =>
  [...(links.get(from) ?? [])]
    .filter(([, set]) => keys.some((key) => set.has(key)))
    .map(([search]) => search);
