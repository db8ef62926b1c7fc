import { sameList, valuesOf, type Query } from '../query/query.js';
import type { Wishes, Writes } from './write-queue.js';

/** What a key can be set to. `null`, `undefined` and `[]` remove it. */
export type ParamInput = string | readonly string[] | null | undefined;

// As a prototype, it answers for absent keys and leaves the present ones quick to copy.
export const absentKeys = /* @__PURE__ */ new Proxy(/* @__PURE__ */ Object.create(null) as object, {
  get: (_, key) => (typeof key === 'string' ? [] : undefined),
});

/** A plain copy of a query, in which an absent key reads as an empty array. */
export function toParams(query: Query): Record<string, string[]> {
  const params = Object.create(null) as Record<string, string[]>;
  query.values.forEach((values, key) => (params[key] = values.slice()));
  return Object.setPrototypeOf(params, absentKeys) as typeof params;
}

/** The writes for those keys whose values change. With `isWhole`, keys not given are removed. */
export function paramWrites(
  query: Query,
  inputs: Record<string, ParamInput>,
  wishes: Wishes,
  isWhole?: boolean,
): Writes {
  const writes: Writes = new Map();
  function put(key: string, input?: ParamInput): void {
    const list = (Array.isArray(input) ? input : input == null ? [] : [input]) as ParamInput[];
    if (sameList(list, valuesOf(query, key))) return;
    writes.set(key, { ...wishes, values: list.map((value) => String(value ?? '')) });
  }
  if (isWhole) {
    query.values.forEach((_, key) => Object.prototype.hasOwnProperty.call(inputs, key) || put(key));
  }
  Object.keys(inputs).forEach((key) => put(key, inputs[key]));
  return writes;
}
