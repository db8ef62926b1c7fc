'use client';

import { lensOf, useBinding, type Binding } from '../react/delivery/binding.js';
import { setValues } from '../react/writing/setter.js';
import { bind } from '../react/lifecycle/use-latest.js';
import { useView } from '../react/delivery/use-view.js';
import type { Options, ParserOptions } from '../schema/options.js';
import type { AnyParser, Fields, GenericParser } from '../schema/types.js';
import { NO_VALUE } from '../schema/writing/value-texts.js';
import { ask } from '../tracking/view.js';

/** A parser and options for `useQueryState`. */
export type UseQueryStateOptions<T> = GenericParser<T> & ParserOptions;

type Value<T, Default> = Default extends undefined ? T | null : T;

/** What `useQueryState` returns. Without a default, the value may be `null`. */
export type UseQueryStateReturn<T, Default> = [
  Value<T, Default>,
  (
    value: T | null | undefined | ((current: Value<T, Default>) => T | null | undefined),
    options?: Options,
  ) => Promise<URLSearchParams>,
];

type TextOptions = ParserOptions & { parse?: undefined };

// One name for every key, as an object with a varying name is slow to make. No key that `resets`
// lists is likely to have it.
const NAME = '=';

const asText = (text: string): string => text;

const patchOf = (value: unknown = NO_VALUE): Fields => ({ [NAME]: value });

function setValue(binding: Binding, update: unknown, options?: Options): Promise<URLSearchParams> {
  if (typeof update !== 'function') return setValues(binding, patchOf(update), options);
  const next = update as (old: unknown) => unknown;
  return setValues(binding, (current) => patchOf(next(current[NAME])), options);
}

/**
 * One key of the query, like `useState`. Setting `null` or `undefined` removes it.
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
  const binding = useBinding({ '=': value }, { urlKeys: { '=': key } });
  const setter = bind(binding.hook.setter, binding, setValue, key);
  const view = useView(binding, lensOf(binding), setter);
  return [ask(view, 'get', NAME), setter.call];
}
