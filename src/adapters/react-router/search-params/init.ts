// React Router 6 has these only in `react-router-dom`, which the adapter does not import.
import type { NavigateOptions } from 'react-router';

export type SearchParamsInit =
  string | [string, string][] | Record<string, string | string[]> | URLSearchParams;

export type SetSearchParams = (
  next?: SearchParamsInit | ((current: URLSearchParams) => SearchParamsInit),
  options?: NavigateOptions,
) => void;

/** A query without its `?`. In an object, a list is a repeated key. */
export function textOf(init: SearchParamsInit = ''): string {
  const isNative = typeof init === 'string' || Symbol.iterator in init;
  if (isNative) return String(new URLSearchParams(init));
  const params = new URLSearchParams();
  for (const [key, values] of Object.entries(init)) {
    for (const value of [values].flat()) params.append(key, value);
  }
  return String(params);
}
