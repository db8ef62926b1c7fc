import { foldKey } from '../query/spelling.js';
import { messageOf, parseValues, serializeValue } from '../schema/codec.js';
import { isPlainObject } from '../schema/json.js';
import { own, urlKeysOf, type Mapping } from '../schema/keys.js';
import { locate } from '../schema/locate.js';
import type { KeyOptions } from '../schema/options.js';
import type { StandardSchema, Validation } from '../schema/standard-schema.js';
import type { AnyParser, ParserMap, Values } from '../schema/types.js';
import { readInput, type LoaderInput } from './input.js';
import { readAll } from './loader.js';

/** The options of `createStandardSchemaV1`. */
export interface CreateStandardSchemaV1Options<
  Schema,
  PartialOutput extends boolean = false,
> extends KeyOptions<Schema> {
  /** Leaves out the keys that the input lacks, instead of giving their defaults. */
  partialOutput?: PartialOutput;
}

type Output<Schema, PartialOutput> = PartialOutput extends true
  ? Partial<Values<Schema>>
  : Values<Schema>;

/** Routers and RPC layers pass dates, lists and objects already parsed. These go back to text. */
function toTexts(parser: AnyParser, value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  try {
    const texts = serializeValue(parser, value);
    const back = parseValues(parser, texts).value;
    return typeof back === 'object' && back ? texts : value;
  } catch {
    return value;
  }
}

/** The entries of a record that may be for the schema, with parsed values as text. */
function toRecord(mapping: Mapping, input: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(mapping.schema).flatMap(([name, parser]) =>
    urlKeysOf(mapping, name).map((key) => [key, toTexts(parser, own(input, key))] as const),
  );
  const folded = new Set(entries.map(([key]) => key.toLowerCase()));
  const spellings = Object.entries(input).filter(([key]) => folded.has(foldKey(key)));
  return Object.fromEntries([...spellings, ...entries]);
}

function check(mapping: Mapping, input: unknown, isPartial?: boolean): Validation<object> {
  const query = readInput((isPlainObject(input) ? toRecord(mapping, input) : input) as LoaderInput);
  const issues: { message: string; path: string[] }[] = [];
  const values = readAll(mapping, query, ({ invalid, kind }) => {
    if (kind === 'refused') issues.push({ message: invalid.cause, path: [invalid.key] });
  });
  if (issues.length) return { issues };
  const isWanted = ([name]: [string, unknown]): boolean =>
    !isPartial || !!locate(mapping, query, name);
  return { value: Object.fromEntries(Object.entries(values).filter(isWanted)) };
}

/**
 * Turns a schema into a Standard Schema, for routers and RPC libraries that take one.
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
  return {
    '~standard': {
      version: 1,
      vendor: 'tracked-params',
      validate(input) {
        try {
          const result = check({ schema, urlKeys, prefix }, input, partialOutput);
          return result as Validation<Output<Schema, PartialOutput>>;
        } catch (error) {
          return { issues: [{ message: messageOf(error) }] };
        }
      },
    },
  };
}
