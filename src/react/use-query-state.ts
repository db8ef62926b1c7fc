'use client';

import { useMemo } from 'react';
import type { Options, ParserOptions } from '../schema/options.js';
import type { AnyParser, GenericParser } from '../schema/types.js';
import { useScope } from './scope.js';
import { setValues, useSchemaSetter } from './use-schema-setter.js';
import { useSchemaValues } from './use-schema-values.js';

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
  const scope = useScope();
  const schema = useMemo(
    () => ({ [key]: { ...parser, parse: parser?.parse ?? asText } as AnyParser }),
    [key, parser],
  );
  const binding = { schema, scope, store: scope.useStore() };
  const values = useSchemaValues(binding) as Record<string, unknown>;
  const setValue = useSchemaSetter(binding, key, (latest, update: unknown, options) =>
    setValues(
      latest,
      (current) => ({
        [key]:
          typeof update === 'function'
            ? (update as (old: unknown) => unknown)(current[key])
            : update,
      }),
      options,
    ),
  );
  return [values[key], setValue];
}
