import type { Options } from '../store/options.js';
import { fieldParsers, type FieldParsers, type ObjectSchema } from './fields.js';
import { own, urlKeysOf } from './keys.js';
import type { KeyOptions } from './options.js';
import type { ParserMap } from './types.js';

type SchemaOptions<Schema> = KeyOptions<Schema> & Options & { track?: 'reads' | 'all' };

/**
 * A schema that carries its names and options, so that every hook, loader and serializer that is
 * given it agrees on them. It takes parsers, or a Zod or Valibot object.
 *
 * @example
 * const users = defineSchema({ page: parseAsInteger }, { prefix: 'users.', history: 'push' });
 */
export function defineSchema<Schema extends ObjectSchema>(
  object: Schema,
  options?: SchemaOptions<FieldParsers<Schema>>,
): FieldParsers<Schema>;
export function defineSchema<Schema extends ParserMap>(
  parsers: Schema,
  options?: SchemaOptions<Schema>,
): Schema;
export function defineSchema(
  given: ParserMap | ObjectSchema,
  { prefix = '', urlKeys, ...options }: SchemaOptions<ParserMap> = {},
): ParserMap {
  const schema = '~standard' in given ? fieldParsers(given as ObjectSchema) : given;
  const entries = Object.entries(schema).map(([name, parser]) => {
    const [urlKey, ...aliases] = urlKeysOf({ schema, urlKeys, prefix }, name);
    // A name that the schema lacks stands for a key of the URL.
    const resets = parser.resets?.map((other) => (own(schema, other) ? other : prefix + other));
    const schemaOptions = { ...parser.schemaOptions, ...options };
    return [name, { ...parser, urlKey, aliases, resets, schemaOptions }] as const;
  });
  return Object.fromEntries(entries);
}
