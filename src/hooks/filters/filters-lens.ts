import type { Query } from '../../query/query.js';
import { sameValue } from '../../schema/parsers/run-parser.js';
import { parserOf, type Mapping } from '../../schema/keys/url-keys.js';
import type { ParserMap } from '../../schema/types.js';
import type { Answer, Lens } from '../../tracking/lens.js';
import type { SchemaLens } from '../../schema/reading/schema-lens.js';

interface ActiveAnswer extends Answer {
  filters: { key: string; label: string; answer: Answer }[];
}

const NAMES = ['active', 'isActive', 'reset'];

export const filterKeysOf = (schema: ParserMap): string[] =>
  Object.keys(schema).filter((key) => schema[key]!.filter);

/** Shows a schema's values as what `useFilters` returns, so that each part is tracked apart. */
export function filtersLens(mapping: Mapping, values: SchemaLens, reset: unknown): Lens {
  const { schema } = mapping;
  const keys = filterKeysOf(schema);
  const labelOf = (key: string): string => schema[key]!.filter!.label;

  const activeKeys = (query: Query): string[] =>
    keys.filter((key) => {
      const { value, texts } = values.read(query, key);
      const parser = parserOf(mapping, key)!;
      return texts?.length && !sameValue(parser, value, parser.defaultValue ?? null);
    });

  function getActive(query: Query, before?: ActiveAnswer): ActiveAnswer {
    const answers = new Map(before?.filters.map(({ key, answer }) => [key, answer]));
    const filters = activeKeys(query).map((key) => {
      const known = answers.get(key);
      const answer = known && values.holds(query, key, known) ? known : values.get(query, key);
      return { key, label: labelOf(key), answer };
    });
    const value = filters.map(({ key, label, answer }) => ({ key, label, value: answer.value }));
    return { value, filters };
  }

  function holdsActive(query: Query, { filters }: ActiveAnswer): boolean {
    const active = activeKeys(query);
    return (
      active.length === filters.length &&
      filters.every(
        ({ key, label, answer }, index) =>
          key === active[index] && label === labelOf(key) && values.holds(query, key, answer),
      )
    );
  }

  function otherValue(query: Query, name: string): unknown {
    if (name === 'isActive') return activeKeys(query).length > 0;
    return name === 'reset' ? reset : undefined;
  }

  return {
    names: () => NAMES,
    has: (_, name) => NAMES.includes(name),
    get: (query, name, before) =>
      name === 'active'
        ? getActive(query, before as ActiveAnswer | undefined)
        : { value: otherValue(query, name) },
    holds: (query, name, answer) =>
      name === 'active'
        ? holdsActive(query, answer as ActiveAnswer)
        : answer.value === otherValue(query, name),
    watch: (query, name) =>
      name === 'active' || name === 'isActive'
        ? keys.flatMap((key) => values.watch(query, key))
        : [],
  };
}
