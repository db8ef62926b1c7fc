import { describeInvalid } from '../diagnostics/warning.js';
import type { Mapping } from '../schema/keys/url-keys.js';
import type { QueryValues } from '../schema/keys/find-key.js';
import type { KeyOptions } from '../schema/options.js';
import { ownValue } from '../schema/reading/copy-for-reader.js';
import { problemOf, reportInvalid, type Problem } from '../schema/reading/link-problems.js';
import { readKey } from '../schema/reading/read-key.js';
import type { InvalidValue, ParserMap, Values } from '../schema/types.js';
import { hasMethod, readInput, type LoaderInput } from './input.js';
import { jsonFormat } from './json-format.js';

/** The options of `createLoader`. */
export interface CreateLoaderOptions<Schema> extends KeyOptions<Schema> {
  /** Hears of each invalid value. Without it, they are warnings in development. */
  onInvalid?: ((invalid: InvalidValue) => void) | undefined;
}

type LoadOptions = {
  /** Throws for an invalid value, instead of giving its default. */
  strict?: boolean | undefined;
};

/** What `createLoader` returns. */
export interface LoaderFunction<Schema> {
  (input: LoaderInput, options?: LoadOptions): Values<Schema>;
  (input: Promise<LoaderInput>, options?: LoadOptions): Promise<Values<Schema>>;
}

/** Reads a query that nobody else has, so that only the defaults need copying. */
export function readAll(
  mapping: Mapping,
  query: QueryValues,
  onProblem: (problem: Problem) => void,
): Record<string, unknown> {
  const withFormat = { ...mapping, format: jsonFormat(query) };
  return Object.fromEntries(
    Object.entries(mapping.schema).map(([name, parser]) => {
      const reading = readKey(withFormat, query, name);
      const problem = problemOf(mapping, query, name, reading);
      if (problem) onProblem(problem);
      return [name, reading.texts ? reading.value : ownValue(parser, reading)];
    }),
  );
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
  { urlKeys, prefix, onInvalid }: CreateLoaderOptions<Schema> = {},
): LoaderFunction<Schema> {
  function load(input: LoaderInput | Promise<LoaderInput>, options?: LoadOptions): unknown {
    if (hasMethod(input, 'then')) {
      return Promise.resolve(input).then((resolved) => load(resolved, options));
    }
    function onProblem({ invalid, kind }: Problem): void {
      if (options?.strict && kind === 'refused') {
        throw new Error(`[tracked-params] ${describeInvalid(invalid)}`, { cause: invalid });
      }
      reportInvalid(invalid, onInvalid);
    }
    return readAll({ schema, urlKeys, prefix }, readInput(input as LoaderInput), onProblem);
  }
  return load as LoaderFunction<Schema>;
}
