'use client';

import { useMemo } from 'react';
import type { Options, ParserOptions } from '../schema/options.js';
import type { AnyParser, GenericParser } from '../schema/types.js';
import { useBinding, useSchemaLens, type Binding } from './binding.js';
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

function setValue(binding: Binding, update: unknown, options?: Options): Promise<URLSearchParams> {
  const key = Object.keys(binding.schema)[0]!;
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
  const schema = useMemo(
    () => ({ [key]: (parser?.parse ? parser : { ...parser, parse: asText }) as AnyParser }),
    [key, parser],
  );
  const binding = useBinding(schema);
  const values = useView(binding.scope, binding.store, useSchemaLens(binding));
  return [(values as Record<string, unknown>)[key], useBound(binding, setValue, key)];
}
