import type { Query } from '../query/query.js';
import { hasMethod, readInput, type LoaderInput } from './input.js';
import type { Mapping } from './keys.js';
import type { KeyOptions } from './options.js';
import { describeInvalid, readKey, warnInvalid } from './read.js';
import type { InvalidValue, ParserMap, Values } from './types.js';

/** The options of `createLoader`. */
export interface CreateLoaderOptions<Schema> extends KeyOptions<Schema> {
  /** Hears of each invalid value. Without it, they are warnings in development. */
  onInvalid?: (invalid: InvalidValue) => void;
}

type LoadOptions = {
  /** Throws for an invalid value, instead of giving its default. */
  strict?: boolean;
};

/** What `createLoader` returns. */
export interface LoaderFunction<Schema> {
  (input: LoaderInput, options?: LoadOptions): Values<Schema>;
  (input: Promise<LoaderInput>, options?: LoadOptions): Promise<Values<Schema>>;
}

export const readAll = (
  mapping: Mapping,
  query: Pick<Query, 'values'>,
  onInvalid?: (invalid: InvalidValue) => void,
): Record<string, unknown> =>
  Object.fromEntries(
    Object.keys(mapping.schema).map((name) => [
      name,
      readKey(mapping, query, name, (invalid) => onInvalid?.(invalid)),
    ]),
  );

function throwInvalid(invalid: InvalidValue): never {
  throw new Error(describeInvalid(invalid), { cause: invalid });
}

/**
 * Makes a function that reads a schema's values from a query, a URL, a `Request` or a record.
 *
 * @example
 * const load = createLoader({ page: parseAsInteger.withDefault(1) });
 * const { page } = load(request);
 */
export function createLoader<Schema extends ParserMap>(
  schema: Schema,
  { urlKeys, prefix, onInvalid = warnInvalid }: CreateLoaderOptions<Schema> = {},
): LoaderFunction<Schema> {
  function load(input: LoaderInput | Promise<LoaderInput>, options?: LoadOptions): unknown {
    if (hasMethod(input, 'then')) {
      return Promise.resolve(input).then((resolved) => load(resolved, options));
    }
    const query = readInput(input as LoaderInput);
    return readAll({ schema, urlKeys, prefix }, query, options?.strict ? throwInvalid : onInvalid);
  }
  return load as LoaderFunction<Schema>;
}
