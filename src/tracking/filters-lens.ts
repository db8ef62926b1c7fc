import type { Query } from '../query/query.js';
import type { ParserMap } from '../schema/types.js';
import type { Lens } from './lens.js';

interface Filter {
  key: string;
  label: string;
  value: unknown;
}

const NAMES = ['active', 'isActive', 'reset'];

export const filterKeysOf = (schema: ParserMap): string[] =>
  Object.keys(schema).filter((key) => schema[key]!.filter);

/** Shows a schema's values as what `useFilters` returns, so that each part is tracked apart. */
export function filtersLens(schema: ParserMap, values: Lens, reset: unknown): Lens {
  const keys = filterKeysOf(schema);

  const activeIn = (query: Query): Filter[] =>
    keys
      .map((key) => ({ key, label: schema[key]!.filter!.label, value: values.get(query, key) }))
      .filter(({ key, value }) => !values.same(value, schema[key]!.defaultValue ?? null, key));

  const sameFilters = (a: Filter[], b: Filter[]): boolean =>
    a.length === b.length &&
    a.every(({ key, label, value }, index) => {
      const other = b[index]!;
      return key === other.key && label === other.label && values.same(value, other.value, key);
    });

  return {
    names: () => NAMES,
    has: (_, name) => NAMES.includes(name),
    get(query, name) {
      if (name === 'active') return activeIn(query);
      if (name === 'isActive') return activeIn(query).length > 0;
      return name === 'reset' ? reset : undefined;
    },
    same: (a, b, name) => (name === 'active' ? sameFilters(a as Filter[], b as Filter[]) : a === b),
    topics: (name) => (name === 'reset' ? [] : keys.flatMap((key) => values.topics(key))),
  };
}
