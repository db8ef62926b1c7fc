import { sameList, valuesOf, type Query } from '../query/query.js';
import type { Write, Writes } from './write.js';

/** What a key can be set to. `null`, `undefined` and `[]` remove it. */
export type ParamInput = string | readonly string[] | null | undefined;

// As a prototype, it answers for absent keys and leaves the present ones quick to copy.
export const absentKeys = /* @__PURE__ */ new Proxy(/* @__PURE__ */ Object.create(null) as object, {
  get: (_, key) => (typeof key === 'string' ? [] : undefined),
});

/** A plain copy of a query, in which an absent key reads as an empty array. */
export function toParams(query: Query): Record<string, string[]> {
  const params = Object.create(null) as Record<string, string[]>;
  for (const [key, values] of query.values) params[key] = values.slice();
  return Object.setPrototypeOf(params, absentKeys) as typeof params;
}

function toList(input: ParamInput): readonly ParamInput[] {
  if (Array.isArray(input)) return input as ParamInput[];
  return input == null ? [] : [input];
}

/** The writes for those keys whose values change. */
export function paramWrites(
  query: Query,
  inputs: Iterable<[key: string, input: ParamInput]>,
  how: Omit<Write, 'values'>,
): Writes {
  const writes = new Map<string, Write>();
  for (const [key, input] of inputs) {
    const list = toList(input);
    if (sameList(list, valuesOf(query, key))) continue;
    writes.set(key, { ...how, values: list.map((value) => String(value ?? '')) });
  }
  return writes;
}
