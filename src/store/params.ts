import { wellFormed } from '../query/encoding.js';
import { sameList, valuesOf, type KeyChange, type Query } from '../query/query.js';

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

/** The changes that give these keys of a query these values. */
export function toChanges(query: Query, inputs: Iterable<[string, ParamInput]>): KeyChange[] {
  const changes: KeyChange[] = [];
  for (const [key, input] of inputs) {
    const list = (Array.isArray(input) ? input : input == null ? [] : [input]) as ParamInput[];
    if (sameList(list, valuesOf(query, key))) continue;
    const values = list.map((value) => wellFormed(String(value ?? '')));
    changes.push({ key: wellFormed(key), values });
  }
  return changes;
}
