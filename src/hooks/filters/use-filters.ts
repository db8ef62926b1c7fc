'use client';

import { lensOf, useBinding, type Binding } from '../../react/delivery/binding.js';
import { setValues, useSetter } from '../../react/writing/setter.js';
import { useView } from '../../react/delivery/use-view.js';
import { parserOf } from '../../schema/keys/url-keys.js';
import type { Options } from '../../schema/options.js';
import type { ParserMap, Values } from '../../schema/types.js';
import type { UseQueryStatesOptions } from '../use-query-states.js';
import { filterKeysOf, filtersLens } from './filters-lens.js';

type FilterKey<Schema> = {
  [Key in keyof Schema]: Schema[Key] extends { filter: object } ? Key : never;
}[keyof Schema];

/** A filter that differs from its default. Checking `key` narrows `value`. */
export type ActiveFilter<Schema> = {
  [Key in FilterKey<Schema>]: {
    key: Key;
    label: string;
    value: Schema[Key] extends { nullToken: string }
      ? Values<Schema>[Key]
      : NonNullable<Values<Schema>[Key]>;
  };
}[FilterKey<Schema>];

type Filters<Schema> = {
  /** The filters that differ from their defaults, in the schema's order. */
  active: ActiveFilter<Schema>[];
  /** Whether there is any. */
  isActive: boolean;
  /** Clears these filters, or all of them. */
  reset: (
    keys?: FilterKey<Schema> | readonly FilterKey<Schema>[],
    options?: Options,
  ) => Promise<URLSearchParams>;
};

function resetFilters(
  binding: Binding,
  keys: unknown,
  options?: Options,
): Promise<URLSearchParams> {
  // Anything else, such as the event that `onClick={reset}` passes, means all.
  const chosen =
    typeof keys === 'string' || Array.isArray(keys) ? new Set([keys].flat()) : undefined;
  const defaults = filterKeysOf(binding.schema)
    .filter((key) => chosen?.has(key) ?? true)
    .map((key): [string, unknown] => [key, parserOf(binding, key)!.defaultValue ?? null]);
  return setValues(binding, Object.fromEntries(defaults), { ...options, clearOnDefault: true });
}

/**
 * What a row of removable chips needs, for the keys of a schema that have the `filter` option.
 * The component re-renders only for the parts that it reads.
 *
 * @example
 * const { active, reset } = useFilters(schema);
 * active.map(({ key, label }) => <button onClick={() => reset([key])}>{label}</button>);
 */
export function useFilters<Schema extends ParserMap>(
  schema: Schema,
  options?: UseQueryStatesOptions<Schema>,
): Filters<Schema> {
  const binding = useBinding(schema, options);
  const reset = useSetter(binding, resetFilters);
  const lens = filtersLens(binding, lensOf(binding), reset);
  return useView(binding, lens).shown as Filters<Schema>;
}
