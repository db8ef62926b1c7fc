import type { StandardSchema } from '../parsers/standard-schema.js';
import type { ParserWithOptionalDefault, SingleParserBuilder } from '../types.js';

/** The validator inside a wrapper of Zod 4, Zod 3 or Valibot. */
type Inner<Validator> = Validator extends { _zod: { def: infer Def } } | { _def: infer Def }
  ? Def extends { innerType: infer Wrapped }
    ? Wrapped
    : Def extends { in: { _zod: { def: { type: 'transform' } } }; out: infer Wrapped }
      ? Wrapped
      : Def extends { in: infer Wrapped } | { schema: infer Wrapped }
        ? Wrapped
        : never
  : Validator extends { wrapped: infer Wrapped }
    ? Wrapped
    : never;

type WithFallback =
  | { _zod: { def: { type: 'catch' | 'default' | 'prefault' } } }
  | { _def: { catchValue: unknown } | { defaultValue: unknown } }
  | { fallback: unknown }
  | { wrapped: unknown; default: NonNullable<unknown> };

type HasFallback<Validator> = [Validator] extends [never]
  ? false
  : Validator extends WithFallback
    ? true
    : HasFallback<Inner<Validator>>;

/** Coercion takes anything, `undefined` too, but only a boolean comes of that. */
type TakesAbsence<Input, Output> = unknown extends Input
  ? [Output] extends [boolean]
    ? true
    : false
  : undefined extends Input
    ? true
    : false;

type Parser<Output, HasDefault> = SingleParserBuilder<NonNullable<Output>> &
  (true extends HasDefault
    ? [Extract<Output, null | undefined>] extends [never]
      ? { readonly defaultValue: NonNullable<Output> }
      : unknown
    : unknown);

/** The parser for a validator. Its value is never `null` if an absent key gives something else. */
export type FieldParser<Validator> =
  Validator extends StandardSchema<infer Input, infer Output>
    ? Parser<Output, HasFallback<Validator> | TakesAbsence<Input, Output>>
    : never;

type ShapeOf<Validator> = [Validator] extends [never]
  ? never
  : Validator extends { shape: infer Shape } | { entries: infer Shape }
    ? Shape
    : ShapeOf<Inner<Validator>>;

/** ArkType's fields have no types of their own. One has a default if only its input is optional. */
type ParsersByOutput<Validator> =
  Validator extends StandardSchema<infer Input, infer Output>
    ? {
        -readonly [Name in keyof Output]-?: Parser<
          Output[Name],
          undefined extends Input[Name & keyof Input] ? true : false
        >;
      }
    : never;

/** What `defineSchema` takes: an object validator, or a parser or a validator for each key. */
export type SchemaDefinition =
  | StandardSchema<unknown, object>
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- parsers both take and give their type
  | Record<string, ParserWithOptionalDefault<any> | StandardSchema<unknown, unknown>>;

type ParsersByField<Fields> = {
  -readonly [Name in keyof Fields]: Fields[Name] extends { '~standard': unknown }
    ? FieldParser<Fields[Name]>
    : Fields[Name];
};

export type ParsersOf<Definition> = Definition extends { '~standard': unknown }
  ? [ShapeOf<Definition>] extends [never]
    ? ParsersByOutput<Definition>
    : ParsersByField<ShapeOf<Definition>>
  : ParsersByField<Definition>;
