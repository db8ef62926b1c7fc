'use client';

import type { Options, ParserOptions } from '../schema/options.js';
import type { AnyParser, GenericParser } from '../schema/types.js';
import { lensOf, useBinding, type Binding } from './binding.js';
import { useBound } from './use-latest.js';
import { setValues } from './use-setter.js';
import { useView } from './use-view.js';

/** A parser and options for `useQueryState`. */
export type UseQueryStateOptions<T> = GenericParser<T> & ParserOptions;

type Value<T, Default> = Default extends undefined ? T | null : T;

/** What `useQueryState` returns. Without a default, the value may be `null`. */
export type UseQueryStateReturn<T, Default> = [
  Value<T, Default>,
  (
    value: T | null | ((current: Value<T, Default>) => T | null),
    options?: Options,
  ) => Promise<URLSearchParams>,
];

type TextOptions = ParserOptions & { parse?: undefined };

const asText = (text: string): string => text;

function setValue(
  { schema, urlKeys, scope, store }: Binding,
  update: unknown,
  options?: Options,
): Promise<URLSearchParams> {
  // Under its own name here, which is how `resets` knows it.
  const key = urlKeys!.value!;
  const binding = { schema: { [key]: schema.value! }, scope, store };
  if (typeof update !== 'function') return setValues(binding, { [key]: update }, options);
  const next = update as (old: unknown) => unknown;
  return setValues(binding, (current) => ({ [key]: next(current[key]) }), options);
}

/**
 * One key of the query, like `useState`. Setting `null` removes it.
 *
 * @example
 * const [page, setPage] = useQueryState('page', parseAsInteger.withDefault(1));
 */
export function useQueryState<T>(
  key: string,
  parser: UseQueryStateOptions<T> & { nullToken: string },
): UseQueryStateReturn<NonNullable<T>, undefined>;
export function useQueryState<T>(
  key: string,
  parser: UseQueryStateOptions<T> & { defaultValue: T },
): UseQueryStateReturn<NonNullable<T>, object>;
export function useQueryState<T>(
  key: string,
  parser: UseQueryStateOptions<T>,
): UseQueryStateReturn<NonNullable<T>, undefined>;
export function useQueryState(
  key: string,
  options: TextOptions & { defaultValue: string },
): UseQueryStateReturn<string, string>;
export function useQueryState(
  key: string,
  options?: TextOptions,
): UseQueryStateReturn<string, undefined>;
export function useQueryState(key: string, parser?: Partial<AnyParser>): unknown[] {
  const value = (parser?.parse ? parser : { ...parser, parse: asText }) as AnyParser;
  // One name for every key, as an object with a computed name is slow to make.
  const binding = useBinding({ value }, { urlKeys: { value: key } });
  const values = useView(binding.scope, binding.store, lensOf(binding));
  return [(values as { value: unknown }).value, useBound(binding, setValue, key)];
}
