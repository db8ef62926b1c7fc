import type { Options } from '../store/options.js';
import { refuse } from './codec.js';
import { own, urlKeysOf } from './keys.js';
import type { KeyOptions, ParserOptions } from './options.js';
import type { ParserMap } from './types.js';
import { parsersOf } from './validators/parsers-of.js';
import type { ParsersOf, SchemaDefinition } from './validators/types.js';

type SharedOptions<Schema> = KeyOptions<Schema> & Options & { track?: 'reads' | 'all' };

type FieldOptions<Schema> = { [Name in keyof Schema]?: ParserOptions };

type SchemaOptions<Schema, Fields, Base> = SharedOptions<Schema> & {
  /** Options for single keys, such as `{ q: { resets: ['page'] } }`. */
  fields?: Fields & Record<Exclude<keyof Fields, keyof Schema>, never>;
  /** A schema from `defineSchema`, whose keys, prefix and options this one has too. */
  extends?: Base;
};

type Extended<Base, Schema> = {
  [Name in keyof Base | keyof Schema]: Name extends keyof Schema
    ? Schema[Name]
    : Base[Name & keyof Base];
};

type WithFilters<Schema, Fields> = {
  [Name in keyof Schema]: Fields extends Record<Name, { filter: object }>
    ? Schema[Name] & { filter: { label: string } }
    : Schema[Name];
};

/**
 * The same type, where it is known. Nothing is inferred through it, and a generic schema does not
 * match it, and so goes on to the overload that keeps its type.
 */
type Resolved<T> = [T][T extends unknown ? 0 : never];

/** What a schema was made from, so that another can extend it. */
interface Definition {
  parsers: ParserMap;
  options: SharedOptions<ParserMap>;
}

const definitions = new WeakMap<object, Definition>();

function definitionOf(base: object | undefined): Definition {
  if (!base) return { parsers: {}, options: {} };
  return (
    definitions.get(base) ??
    refuse('[tracked-params] `extends` takes the very schema that defineSchema gave, and no copy')
  );
}

function withFields(parsers: ParserMap, fields: FieldOptions<ParserMap>): ParserMap {
  const changed = Object.entries(fields).map(([name, options]) => {
    const parser =
      own(parsers, name) ??
      refuse(
        `[tracked-params] \`fields\` has "${name}", which the schema lacks. ` +
          `Use one of ${Object.keys(parsers).join(', ')}`,
      );
    return [name, { ...parser, ...options }] as const;
  });
  return { ...parsers, ...Object.fromEntries(changed) };
}

/** Gives each parser its name in the URL, and the schema's options. */
function build({ parsers: schema, options: all }: Definition): ParserMap {
  const { prefix = '', urlKeys, ...options } = all;
  const entries = Object.entries(schema).map(([name, parser]) => {
    const [urlKey, ...aliases] = urlKeysOf({ schema, urlKeys, prefix }, name);
    // A name that the schema lacks stands for a key of the URL.
    const resets = parser.resets?.map((other) => (own(schema, other) ? other : prefix + other));
    const schemaOptions = { ...parser.schemaOptions, ...options };
    return [name, { ...parser, urlKey, aliases, resets, schemaOptions }] as const;
  });
  return Object.fromEntries(entries);
}

/**
 * A schema that carries its names and options, so that every hook, loader and serializer that is
 * given it agrees on them. It takes an object of Zod, Valibot or ArkType, or a parser or a
 * validator for each key.
 *
 * @example
 * const users = defineSchema({ page: parseAsInteger }, { prefix: 'users.', history: 'push' });
 */
export function defineSchema<
  Given extends SchemaDefinition,
  Base extends ParserMap = Record<never, never>,
  Fields extends FieldOptions<Extended<Base, ParsersOf<Given>>> = Record<never, never>,
>(
  definition: Given & Resolved<Given>,
  options?: SchemaOptions<Extended<Base, ParsersOf<Given>>, Fields, Base>,
): WithFilters<Extended<Resolved<Base>, ParsersOf<Given>>, Resolved<Fields>>;
export function defineSchema<Schema extends ParserMap>(
  parsers: Schema,
  options?: SharedOptions<Schema>,
): Schema;
export function defineSchema(
  given: unknown,
  {
    fields = {},
    extends: base,
    ...options
  }: SharedOptions<ParserMap> & { fields?: FieldOptions<ParserMap>; extends?: object } = {},
): ParserMap {
  const inherited = definitionOf(base);
  const urlKeys = { ...inherited.options.urlKeys, ...options.urlKeys };
  const definition = {
    parsers: withFields({ ...inherited.parsers, ...parsersOf(given) }, fields),
    options: { ...inherited.options, ...options, urlKeys },
  };
  const schema = build(definition);
  definitions.set(schema, definition);
  return schema;
}
