// A test may mock React with nothing but `cache`, and so with no default export.
import * as React from 'react';
import { refuse } from '../schema/parsers/run-parser.js';
import { sameContent } from '../schema/data/compare.js';
import type { ParserMap, Values } from '../schema/types.js';
import { hasMethod, type LoaderInput } from './input.js';
import { createLoader, type CreateLoaderOptions, type LoaderFunction } from './loader.js';

type SearchParamsCache<Schema> = {
  /** Reads the page's `searchParams`, and keeps the values for this request. */
  parse: LoaderFunction<Schema>;
  all(): Values<Schema>;
  get<Key extends keyof Schema>(key: Key): Values<Schema>[Key];
};

/**
 * Lets nested server components read the values that their page has parsed.
 *
 * @example
 * const cache = createSearchParamsCache(schema);
 * await cache.parse(searchParams); // in the page
 * cache.get('page'); // in any server component below it
 */
export function createSearchParamsCache<Schema extends ParserMap>(
  schema: Schema,
  options?: CreateLoaderOptions<Schema>,
): SearchParamsCache<Schema> {
  const load = createLoader(schema, options);
  const { cache = () => refuse('[tracked-params] The cache needs React 19') } = React;
  const ofThisRequest = cache((): { values?: Values<Schema> } => ({}));

  function parse(
    input: LoaderInput | Promise<LoaderInput>,
    loadOptions?: { strict?: boolean },
  ): unknown {
    // Taken before any wait, after which React may no longer know which request this is.
    const request = ofThisRequest();
    function keep(resolved: LoaderInput): Values<Schema> {
      const values = Object.freeze(load(resolved, loadOptions));
      if (!sameContent(values, request.values)) request.values = values;
      return request.values!;
    }
    return hasMethod(input, 'then')
      ? Promise.resolve(input).then(keep)
      : keep(input as LoaderInput);
  }

  const all = (): Values<Schema> =>
    ofThisRequest().values ??
    refuse('[tracked-params] The cache is empty: call its parse() in the page first, and await it');

  return { parse: parse as LoaderFunction<Schema>, all, get: (key) => all()[key] };
}
