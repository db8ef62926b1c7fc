'use client';

import { lensOf, useBinding } from '../react/delivery/binding.js';
import { namingOf, setValues } from '../react/writing/setter.js';
import { bind } from '../react/lifecycle/use-latest.js';
import { useView } from '../react/delivery/use-view.js';
import type { HookOptions, KeyOptions, Options } from '../schema/options.js';
import type { ParserMap, Patch, Values } from '../schema/types.js';

/** The options of `useQueryStates`. */
export type UseQueryStatesOptions<Schema> = HookOptions & KeyOptions<Schema>;

/** Sets some values, and keeps the rest. It resolves to the query once that is in the URL. */
export type SetValues<Schema> = (
  values: Patch<Schema> | ((current: Values<Schema>) => Patch<Schema>),
  options?: Options,
) => Promise<URLSearchParams>;

/** What `useQueryStates` returns. */
export type UseQueryStatesReturn<Schema> = [Values<Schema>, SetValues<Schema>];

/**
 * The typed values of a schema. The component re-renders only for the keys that it reads, so a
 * whole page can share one schema.
 *
 * @example
 * const [{ page }, setValues] = useQueryStates({ q: parseAsString, page: parseAsInteger });
 * setValues({ q: 'tea', page: null });
 */
export function useQueryStates<Schema extends ParserMap>(
  schema: Schema,
  options?: UseQueryStatesOptions<Schema>,
): UseQueryStatesReturn<Schema> {
  const binding = useBinding(schema, options);
  const setter = bind(binding.hook.setter, binding, setValues, namingOf(binding));
  const view = useView(binding, lensOf(binding), setter);
  return [view.shown, setter.call] as UseQueryStatesReturn<Schema>;
}
