import type { HookOptions, ParserOptions } from './options.js';

/** Values by name, where their types are not known. */
export type Fields = Record<string, unknown>;

/* eslint-disable @typescript-eslint/no-explicit-any -- parsers both take and give their type */

/** Turns the text of one value into a `T`, and back. */
export interface SingleParser<T> {
  type?: 'single';
  /** Returns `null`, or throws, for invalid text. */
  parse: (text: string) => T | null;
  /** Throws for a value that cannot be written. */
  serialize?: (value: T) => string;
  /** Without it, objects are equal when they serialize alike. */
  eq?: (a: T, b: T) => boolean;
}

/** Turns all the values of a repeated key into a `T`, and back. */
export interface MultiParser<T> {
  type: 'multi';
  parse: (texts: readonly string[]) => T | null;
  serialize?: (value: T) => string[];
  eq?: (a: T, b: T) => boolean;
}

/** A parser of either kind. */
export type GenericParser<T> = SingleParser<T> | MultiParser<T>;

/** The methods and options of a built parser. */
export interface ParserMethods<T> extends ParserOptions {
  /**
   * A copy that gives this value when the key is absent or invalid. If it is a function, a hook calls
   * that once, and a loader at each call.
   */
  withDefault<This>(
    this: This,
    value: NonNullable<T> | (() => NonNullable<T>),
  ): This & { readonly defaultValue: T };
  /** A copy with these options, which `useFilters` lists under its label. */
  withOptions<This>(
    this: This,
    options: ParserOptions & { filter: { label: string } },
  ): This & { filter: { label: string } };
  /** A copy with these options. */
  withOptions<This>(this: This, options: ParserOptions): This;
  /** Parses one value of a server's `searchParams` record. `createLoader` does a whole schema. */
  parseServerSide<This>(this: This, value: string | string[] | undefined): ValueOf<This>;
}

/** What `createParser` returns. */
export type SingleParserBuilder<T> = Required<SingleParser<T>> & ParserMethods<T>;
/** What `createMultiParser` returns. */
export type MultiParserBuilder<T> = Required<MultiParser<T>> & ParserMethods<T>;
/** A builder of either kind. */
export type GenericParserBuilder<T> = SingleParserBuilder<T> | MultiParserBuilder<T>;

/** One key of a schema. */
export type ParserWithOptionalDefault<T> = GenericParser<T> &
  ParserOptions & {
    defaultValue?: T;
    /** From `withDefault`, if that was given a function. */
    getDefault?: (() => unknown) | undefined;
    nullToken?: string;
    /** It reads an object's JSON by itself, with a validator that may be costly to ask again. */
    readsJson?: boolean;
    /** From `defineSchema`: its name in the URL, and the options that a hook's own beat. */
    urlKey?: string;
    schemaOptions?: HookOptions;
    /**
     * For a validator, whose default may change over time: the parser with the default that this
     * hook first got or, without an owner, with today's. For a write it gets the key's present
     * texts.
     */
    forUse?(owner?: object, texts?: readonly string[]): unknown;
  };

/** A schema: a parser for each key. */
export type ParserMap = Record<string, ParserWithOptionalDefault<any>>;

/** A schema for an object of known types. */
export type UseQueryStatesKeysMap<Shape = any> = {
  [Key in keyof Shape]: ParserWithOptionalDefault<Shape[Key]>;
} & {};

export type AnyParser = ParserWithOptionalDefault<any>;

type ValueOf<P> = P extends { parse: (text: any) => infer T }
  ? P extends { nullToken: string }
    ? T | null
    : P extends { defaultValue: NonNullable<unknown> }
      ? NonNullable<T>
      : T | null
  : never;

/** The values of a schema. */
export type Values<Schema> = { -readonly [Key in keyof Schema]: ValueOf<Schema[Key]> } & {};

/**
 * The type that a parser, or a whole schema, gives.
 *
 * @example
 * type Filters = inferParserType<typeof schema>;
 */
export type inferParserType<Input> = Input extends { parse: (text: any) => unknown }
  ? ValueOf<Input>
  : Values<Input>;

/** An object whose properties may each be `null`. */
export type Nullable<T> = { [Key in keyof T]: T[Key] | null } & {};

// With `exactOptionalPropertyTypes`, an optional property does not take `undefined` by itself.
type Settable<T> = { [Key in keyof T]: T[Key] | null | undefined } & {};

/** Some values of a schema. `null` clears a key, or in place of the object, all of them. */
export type Patch<Schema> = Partial<Settable<Values<Schema>>> | null;

/** A value in a link that its parser refused. */
export interface InvalidValue {
  /** The key, as the URL names it. */
  key: string;
  /** The refused text: in a list, the first bad item. */
  text: string;
  cause: string;
}
