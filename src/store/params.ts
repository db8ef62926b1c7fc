import { keysOf, sameList, valuesOf, type Query } from '../query/query.js';
import type { Store } from './store.js';
import type { Wishes, Write } from './write-queue.js';

/** What a key can be set to. `null`, `undefined` and `[]` remove it. */
export type ParamInput = string | readonly string[] | null | undefined;

// As a prototype, it answers for absent keys and leaves the present ones quick to copy.
const absentKeys = /* @__PURE__ */ new Proxy(/* @__PURE__ */ Object.create(null) as object, {
  get: (_, key) => (typeof key === 'string' ? [] : undefined),
});

/** A plain copy of a query, in which an absent key reads as an empty array. */
export function toParams(query: Query): Record<string, string[]> {
  const params = Object.create(null) as Record<string, string[]>;
  query.values.forEach((values, key) => (params[key] = values.slice()));
  return Object.setPrototypeOf(params, absentKeys) as typeof params;
}

/** Writes at once those keys whose values change. With `isWhole`, the keys not given are removed. */
export function writeParams(
  store: Store,
  inputs: Record<string, ParamInput>,
  wishes: Wishes,
  isWhole?: boolean,
): void {
  const query = store.read();
  const writes: Write[] = [];
  const given = new Set(Object.keys(inputs));
  if (isWhole) {
    keysOf(query).forEach((key) => given.has(key) || writes.push({ key, values: [], wishes }));
  }
  given.forEach((key) => {
    const input = inputs[key] ?? [];
    const list = (Array.isArray(input) ? input : [input]) as ParamInput[];
    if (sameList(list, valuesOf(query, key))) return;
    writes.push({ key, values: list.map((value) => String(value ?? '')), wishes });
  });
  store.write(writes, true);
}
