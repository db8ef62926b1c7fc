import { refuse } from '../parsers/run-parser.js';
import { withDefinition } from './definition.js';
import type { DefinitionOptions, FieldOptions, SharedOptions } from './definition.js';
import type { ParserMap } from '../types.js';
import { parsersOf } from './parsers-of.js';
import type { ParsersOf, SchemaDefinition } from '../validators/types.js';

type SchemaOptions<Schema, Fields, Base> = SharedOptions<Schema> & {
  /** Options for single keys, such as `{ q: { resets: ['page'] } }`. */
  fields?: (Fields & Record<Exclude<keyof Fields, keyof Schema>, never>) | undefined;
  /** A schema from `defineSchema`, whose keys, prefix and options this one has too. */
  extends?: Base | undefined;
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
export function defineSchema(given: unknown, options?: DefinitionOptions): ParserMap {
  return withDefinition(parsersOf(given), options);
}

/** A validator has a `parse` too, which would get a link's text as it is, and so misread it. */
function checkParsers(given: ParserMap): void {
  const cure = 'For validators, use defineSchema';
  if ('~standard' in given) refuse(`[tracked-params] defineParsers takes parsers. ${cure}`);
  for (const [name, parser] of Object.entries(given)) {
    if (typeof parser?.parse === 'function' && !('~standard' in parser || 'safeParse' in parser))
      continue;
    refuse(`[tracked-params] The field "${name}" is no parser. ${cure}`);
  }
}

/**
 * `defineSchema` for parsers alone. It leaves the code that reads validators out of the bundle.
 *
 * @example
 * const users = defineParsers({ page: parseAsInteger }, { prefix: 'users.', history: 'push' });
 */
export function defineParsers<
  Given extends ParserMap,
  Base extends ParserMap = Record<never, never>,
  Fields extends FieldOptions<Extended<Base, Given>> = Record<never, never>,
>(
  parsers: Given & Resolved<Given>,
  options?: SchemaOptions<Extended<Base, Given>, Fields, Base>,
): WithFilters<Extended<Resolved<Base>, Given>, Resolved<Fields>>;
export function defineParsers<Schema extends ParserMap>(
  parsers: Schema,
  options?: SharedOptions<Schema>,
): Schema;
export function defineParsers(given: ParserMap, options?: DefinitionOptions): ParserMap {
  checkParsers(given);
  return withDefinition(given, options);
}
