import { sameList, valuesOf, type Query } from '../query/query.js';
import type { Store } from './store.js';
import type { Wishes, Write } from './write-queue.js';

/** What a key can be set to. `null`, `undefined` and `[]` remove it. */
export type ParamInput = string | readonly string[] | null | undefined;

/** A plain copy of a query, in which an absent key reads as an empty array. */
export function toParams(query: Query): Record<string, string[]> {
  const params = Object.create(null) as Record<string, string[]>;
  query.values.forEach((values, key) => (params[key] = [...values]));
  return new Proxy(params, {
    get: (_, key) => (typeof key === 'string' ? (params[key] ?? []) : undefined),
  });
}

/** Writes those of the keys that change, at once. The last input for a key wins. */
export function writeParams(store: Store, inputs: [string, ParamInput?][], wishes?: Wishes): void {
  const query = store.read();
  const writes: Write[] = [];
  new Map(inputs as [string, ParamInput][]).forEach((input, key) => {
    const values = [input ?? []].flat().map((value) => String(value ?? ''));
    if (!sameList(values, valuesOf(query, key))) writes.push({ key, values, wishes });
  });
  store.write(writes, true);
}
