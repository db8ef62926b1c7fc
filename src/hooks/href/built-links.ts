import type { Changes, Query } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';

// For each snapshot, the queries of the links that were built on it, and the keys that each sets.
const linksOn = /* @__PURE__ */ cached<Query, Map<string, Set<string>>>(() => new Map());

export function noteLink(from: Query, search: string, changes: Changes): void {
  const built = linksOn(from);
  built.set(search, new Set([...(built.get(search) ?? []), ...changes.keys()]));
}

/** The queries of the links that were built on a snapshot, and that set one of these keys. */
export const linksSetting = (from: Query, keys: string[]): string[] =>
  [...linksOn(from)]
    .filter(([, set]) => keys.some((key) => set.has(key)))
    .map(([search]) => search);
