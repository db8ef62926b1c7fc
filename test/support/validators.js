import { type } from 'arktype';
import * as v from 'valibot';
import { z as zod4 } from 'zod';
import { z as zod3 } from 'zod-3';
import * as mini from 'zod/mini';

// The same fields in the words of each library. One that lacks a word is left out of its tests.

const zod = (z) => ({
  string: () => z.string(),
  number: () => z.number(),
  integer: () => z.number().int(),
  positive: () => z.number().min(1),
  boolean: () => z.boolean(),
  bigint: () => z.bigint(),
  date: () => z.date(),
  choice: (...words) => z.enum(words),
  literal: (value) => z.literal(value),
  trimmed: () => z.string().trim(),
  list: (item) => z.array(item),
  tuple: (...items) => z.tuple(items),
  object: (fields) => z.object(fields),
  record: (item) => z.record(z.string(), item),
  union: (...members) => z.union(members),
  optional: (field) => field.optional(),
  nullable: (field) => field.nullable(),
  readonly: (field) => field.readonly(),
  withDefault: (field, value) => field.default(value),
  withFallback: (field, value) => field.catch(value),
  transform: (field, change) => field.transform(change),
  preprocess: (change, field) => z.preprocess(change, field),
  coerce: (name) => z.coerce[name](),
});

const codecOf = (z) => (from, to, decode, encode) => z.codec(from, to, { decode, encode });

const COERCIONS = { string: String, number: Number, boolean: Boolean };

export const libraries = {
  'Zod 4': { ...zod(zod4), codec: codecOf(zod4) },
  'Zod 3': zod(zod3),
  'Zod Mini': {
    ...zod(mini),
    integer: () => mini.int(),
    positive: () => mini.number().check(mini.gte(1)),
    trimmed: () => mini.string().check(mini.trim()),
    optional: (field) => mini.optional(field),
    nullable: mini.nullable,
    readonly: mini.readonly,
    withDefault: mini._default,
    withFallback: mini.catch,
    transform: (field, change) => mini.pipe(field, mini.transform(change)),
    preprocess: (change, field) => mini.pipe(mini.transform(change), field),
    codec: codecOf(mini),
  },
  Valibot: {
    string: v.string,
    number: v.number,
    integer: () => v.pipe(v.number(), v.integer()),
    positive: () => v.pipe(v.number(), v.minValue(1)),
    boolean: v.boolean,
    bigint: v.bigint,
    date: v.date,
    choice: (...words) => v.picklist(words),
    literal: v.literal,
    trimmed: () => v.pipe(v.string(), v.trim()),
    list: v.array,
    tuple: (...items) => v.tuple(items),
    object: v.object,
    record: (item) => v.record(v.string(), item),
    union: (...members) => v.union(members),
    optional: (field) => v.optional(field),
    nullable: (field) => v.nullable(field),
    readonly: (field) => v.pipe(field, v.readonly()),
    withDefault: v.optional,
    withFallback: v.fallback,
    transform: (field, change) => v.pipe(field, v.transform(change)),
    preprocess: (change, field) => v.pipe(v.unknown(), v.transform(change), field),
    coerce: (name) => v.pipe(v.unknown(), v.transform(COERCIONS[name])),
  },
  ArkType: {
    string: () => type('string'),
    number: () => type('number'),
    integer: () => type('number.integer'),
    positive: () => type('number >= 1'),
    boolean: () => type('boolean'),
    bigint: () => type('bigint'),
    date: () => type('Date'),
    choice: (...words) => type.enumerated(...words),
    literal: (value) => type.unit(value),
    trimmed: () => type('string.trim'),
    list: (item) => item.array(),
    tuple: (...items) => type(items),
    object: (fields) => type(fields),
    record: (item) => type({ '[string]': item }),
    union: (first, second) => first.or(second),
    optional: (field) => field.or('undefined'),
    nullable: (field) => field.or('null'),
    readonly: (field) => field.readonly(),
    // Only an object's field can have a default.
    withDefault: (field, value) => field.default(typeof value === 'object' ? () => value : value),
    transform: (field, change) => field.pipe((value) => change(value)),
    preprocess: (change, field) => type('unknown').pipe((value) => change(value), field),
    coerce: (name) => type('unknown').pipe((value) => COERCIONS[name](value)),
  },
};
