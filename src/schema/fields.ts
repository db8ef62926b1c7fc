import { refuse } from './codec.js';
import { sameContent } from './content.js';
import { parseAsSchema } from './parsers/validated.js';
import { validate, type StandardSchema } from './standard-schema.js';
import type { AnyParser, ParserMap, SingleParserBuilder } from './types.js';

type Fields = Record<string, StandardSchema<unknown, unknown>>;

/** An object schema: Zod's has its fields in `shape`, and Valibot's in `entries`. */
export type ObjectSchema = { '~standard': unknown } & ({ shape: object } | { entries: object });

/** A field has a default if it takes `undefined`, and never gives it. */
type FieldParser<Field> =
  Field extends StandardSchema<infer Input, infer Output>
    ? SingleParserBuilder<NonNullable<Output>> &
        (undefined extends Input
          ? [Extract<Output, null | undefined>] extends [never]
            ? { readonly defaultValue: NonNullable<Output> }
            : unknown
          : unknown)
    : never;

type FieldsOf<Schema> = Schema extends { shape: infer Shape }
  ? Shape
  : Schema extends { entries: infer Entries }
    ? Entries
    : never;

export type FieldParsers<Schema> = {
  -readonly [Name in keyof FieldsOf<Schema>]: FieldParser<FieldsOf<Schema>[Name]>;
};

function outputFor(field: Fields[string], input: unknown): unknown {
  try {
    return validate(field, input);
  } catch {
    return undefined;
  }
}

/**
 * A field with a `catch` or `fallback` accepts the text `5` as that fallback, so the number 5 would
 * never be tried. This refuses instead.
 */
function withoutFallback(field: Fields[string]): Fields[string] {
  const fallback = outputFor(field, Symbol('invalid'));
  if (fallback === undefined) return field;
  function check(input: unknown): { value: unknown } {
    const value = validate(field, input);
    const isCaught = sameContent(value, fallback) && !sameContent(input, fallback);
    return isCaught ? refuse('refused by its schema') : { value };
  }
  return { '~standard': { ...field['~standard'], validate: check } };
}

function parserFor(field: Fields[string]): AnyParser {
  const defaultValue = outputFor(field, undefined) ?? undefined;
  return { ...parseAsSchema(withoutFallback(field)), defaultValue };
}

/** A parser for each field, so that one bad key spoils no other. */
export function fieldParsers(object: ObjectSchema): ParserMap {
  const fields = ('shape' in object ? object.shape : object.entries) as Fields | undefined;
  if (!fields) refuse('[tracked-params] defineSchema takes parsers, or a Zod or Valibot object');
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, parserFor(field)]),
  );
}
