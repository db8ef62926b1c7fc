import { checkLength } from '../query/length.js';
import { processSearch } from '../query/process.js';
import { applyChanges, parseQuery } from '../query/query.js';
import { onOwnOrigin, splitUrl } from '../query/url.js';
import { optionsOfKey, type KeyOptions, type Options } from '../schema/options.js';
import type { ParserMap, Patch } from '../schema/types.js';
import { changesFor } from '../schema/writing/write-values.js';
import { hasMethod } from './input.js';

type Base = string | URL | URLSearchParams;

/** The options of `createSerializer`. */
export interface CreateSerializerOptions<Schema>
  extends KeyOptions<Schema>, Pick<Options, 'clearOnDefault'> {
  processUrlSearchParams?: ((search: URLSearchParams) => URLSearchParams) | undefined;
}

type Serializer<Schema, BaseType, Link> = {
  (values: NonNullable<Patch<Schema>>): Link;
  (base: BaseType, values: Patch<Schema>): Link;
};

const baseToText = (base: Base): string =>
  hasMethod(base, 'getAll') ? `?${String(base)}` : String(base);

/**
 * Makes a function that writes a schema's values as a query, or into a base URL whose hash and
 * other keys it keeps.
 *
 * @example
 * const link = createSerializer({ page: parseAsInteger });
 * link('/shop?q=tea#list', { page: 2 }); // '/shop?q=tea&page=2#list'
 */
export function createSerializer<
  Schema extends ParserMap,
  BaseType extends Base = Base,
  Link = string,
>(
  schema: Schema,
  options: CreateSerializerOptions<Schema> = {},
): Serializer<Schema, BaseType, Link> {
  const { urlKeys, prefix, clearOnDefault, processUrlSearchParams } = options;

  function serialize(base: Base, values: Patch<Schema> = {}): string {
    const [path, search, hash] = splitUrl(baseToText(base));
    const before = parseQuery(search);
    const changes = changesFor({ schema, urlKeys, prefix }, before, values, {
      optionsFor: (parser) => optionsOfKey(undefined, { clearOnDefault }, parser),
    });
    const after = applyChanges(before, changes).search;
    checkLength(search, after, changes);
    const result = processUrlSearchParams ? processSearch(after, processUrlSearchParams) : after;
    return onOwnOrigin(path) + result + hash;
  }

  return (first: Base | Patch<Schema>, values?: Patch<Schema>) =>
    (values !== undefined || typeof first === 'string'
      ? serialize(first as Base, values)
      : serialize('', first as Patch<Schema>)) as Link;
}
