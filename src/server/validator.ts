import { attempt } from '../runtime/callbacks.js';
import { foldKey } from '../schema/keys/spelling.js';
import { messageOf, parseValues, tryToSerialize } from '../schema/parsers/run-parser.js';
import { accepts, textsOfJson } from '../schema/parsers/json-value.js';
import { isObject, sameData, sameOutput } from '../schema/data/compare.js';
import { isPlainObject } from '../schema/data/json.js';
import { own, parserOf, urlKeyOf, urlKeysOf, type Mapping } from '../schema/keys/url-keys.js';
import { locate } from '../schema/keys/find-key.js';
import type { KeyOptions } from '../schema/options.js';
import {
  standardSchema,
  type StandardSchema,
  type Validation,
} from '../schema/parsers/standard-schema.js';
import type { AnyParser, Fields, ParserMap, Values } from '../schema/types.js';
import { readInput, type LoaderInput } from './input.js';
import { readAll } from './loader.js';

/** The options of `createStandardSchemaV1`. */
export interface CreateStandardSchemaV1Options<
  Schema,
  PartialOutput extends boolean = false,
> extends KeyOptions<Schema> {
  /** Leaves out the keys that the input lacks, instead of giving their defaults. */
  partialOutput?: PartialOutput | undefined;
}

type Output<Schema, PartialOutput> = PartialOutput extends true
  ? Partial<Values<Schema>>
  : Values<Schema>;

/** Whether a value that is not text is one that the parser gives. */
function isParsed(parser: AnyParser, value: unknown): boolean {
  if (value === undefined || typeof value === 'string') return false;
  if (value === null) return parser.nullToken !== undefined;
  if (sameOutput(value, parser.defaultValue)) return true;
  const texts = tryToSerialize(parser, value);
  if (texts) return sameOutput(parseValues(parser, texts).value, value);
  // What a one-way transform gives cannot be written, and would change if it were read again.
  const { value: again, problem } = parseValues(parser, [`${value as number}`]);
  return !problem && !isObject(value) && typeof again === typeof value;
}

/**
 * A router that reads JSON makes the number 5 of `?q=5`, so what is not parsed counts as text. An
 * object is first written by its parser, which may tidy it.
 */
function toTexts(parser: AnyParser, value: unknown): unknown {
  const isText = [value].flat().every((item) => typeof item === 'string');
  const texts = isObject(value) && !isText ? tryToSerialize(parser, value) : undefined;
  if (texts && isObject(parseValues(parser, texts).value)) return texts;
  if (value === null || (parser.readsJson && isObject(value))) return value;
  if (isText && accepts(parser, [value].flat() as string[])) return value;
  // The router has read its own JSON, in which a Date has become text.
  const own = attempt(() => textsOfJson(parser, value));
  return own && accepts(parser, own) ? own : value;
}

/** Splits a record into the values that are already parsed, and a query of the rest. */
function split(mapping: Mapping, input: Fields): [parsed: Fields, query: Fields] {
  const names = Object.keys(mapping.schema);
  const allKeys = names.flatMap((name) => urlKeysOf(mapping, name));
  const folded = new Set(allKeys.map((key) => key.toLowerCase()));
  const query = new Map(Object.entries(input).filter(([key]) => folded.has(foldKey(key))));
  const parsed = new Map<string, unknown>();

  for (const name of names) {
    const parser = parserOf(mapping, name)!;
    const keys = urlKeysOf(mapping, name);
    // Our output has the schema's own names, and routers give that back to us.
    const places = allKeys.includes(name) ? keys : [...keys, name];
    const place = places.find((key) => own(input, key) !== undefined);
    if (place === undefined) continue;
    const value = input[place];
    const key = keys.includes(place) ? place : keys[0]!;
    query.delete(key);
    if (isParsed(parser, value)) parsed.set(name, value);
    else query.set(key, toTexts(parser, value));
  }
  return [Object.fromEntries(parsed), Object.fromEntries(query)];
}

function check(mapping: Mapping, input: unknown, isPartial?: boolean): Validation<Fields> {
  const [parsed, rest] = isPlainObject(input) ? split(mapping, input) : [{}, input];
  const query = readInput(rest as LoaderInput);
  const issues: { message: string; path: string[] }[] = [];
  const values = readAll(mapping, query, ({ invalid, kind }) => {
    if (kind === 'refused') issues.push({ message: invalid.cause, path: [invalid.key] });
  });
  if (issues.length) return { issues };
  const isWanted = ([name]: [string, unknown]): boolean =>
    !isPartial || !!locate(mapping, query, name);
  return { value: { ...Object.fromEntries(Object.entries(values).filter(isWanted)), ...parsed } };
}

/**
 * Turns a schema into a Standard Schema, for routers and RPC libraries that take one. It takes
 * text as a link's text, and any other value as already parsed.
 *
 * @example
 * createFileRoute('/shop')({ validateSearch: createStandardSchemaV1(schema) });
 */
export function createStandardSchemaV1<
  Schema extends ParserMap,
  PartialOutput extends boolean = false,
>(
  schema: Schema,
  { urlKeys, prefix, partialOutput }: CreateStandardSchemaV1Options<Schema, PartialOutput> = {},
): StandardSchema<Output<Schema, PartialOutput>> {
  // A copy of each output. Text in those is parsed, which nothing else could tell us.
  const outputs = new WeakMap<object, Fields>();

  function validate(input: unknown): Validation<Fields> {
    if (isObject(input) && sameData(input, outputs.get(input))) return { value: input as Fields };
    try {
      const result = check({ schema, urlKeys, prefix }, input, partialOutput);
      if (!result.issues) outputs.set(result.value, { ...result.value });
      return result;
    } catch (error) {
      return { issues: [{ message: messageOf(error) }] };
    }
  }
  // `keepQueryText` knows our validator by this, and puts each value under its key in the URL.
  const keysInUrl = Object.fromEntries(
    Object.keys(schema).map((name) => [name, urlKeyOf({ schema, urlKeys, prefix }, name)]),
  );
  const validator = Object.assign(standardSchema(validate), { keysInUrl });
  return validator as StandardSchema<Output<Schema, PartialOutput>>;
}
