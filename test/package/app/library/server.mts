// The root entry has all of this but the last part, so the test runs the rest on that too.
import * as p from 'tracked-params/server';
import { open } from './open.mjs';

declare const maybe: <T>(value: T) => T | undefined;
declare const validator: p.StandardSchema<unknown, { id: number }>;

export const schema = {
  age: p
    .nullable(p.parseAsInteger, 'any')
    .withDefault(1)
    .withOptions({ filter: { label: 'Age' } }),
  kind: p.parseAsStringLiteral(['green', 'black']).withOptions({
    limitUrlUpdates: maybe(p.debounce(1)),
    resets: maybe(['age']),
  }),
  tags: p.parseAsNativeArrayOf(p.parseAsString),
  stay: p.parseAsRange(p.parseAsIsoDate),
};

export const parsers = open([
  p.createParser({ parse: Number, serialize: String }),
  p.createMultiParser({ parse: (texts) => [...texts], serialize: (list) => list }),
  p.parseAsArrayOf(p.parseAsFloat, maybe(';')),
  p.parseAsJson(validator),
  p.parseAsNumberLiteral([1, 2]),
  p.parseAsSchema(validator),
  p.parseAsStringEnum(['a']),
  { ...p.parseAsFlag },
] as const);
export const limits = open([p.throttle(1), p.whenIdle()]);

export const defined = p.defineParsers(schema, {
  prefix: maybe('a.'),
  urlKeys: { age: maybe('a') },
  fields: { kind: { history: maybe('push' as const) }, tags: maybe({ scroll: true }) },
});
export const extended = p.defineSchema({ json: validator }, { extends: defined, track: undefined });

export const load = p.createLoader(extended, { onInvalid: maybe(console.log) });
export const values = load('', { strict: maybe(true) });
export const link = p.createSerializer(schema, { clearOnDefault: maybe(true) });
export const href = link({ kind: maybe('green' as const) });
export const standard = p.createStandardSchemaV1(schema, { partialOutput: true });
export const result = standard['~standard'].validate({});
export const parts = open({ defined, load, link, standard });

export const forAnySchema = <Schema extends p.ParserMap>(given: Schema) => ({
  defined: p.defineParsers(given),
  values: p.createLoader(given)(''),
  link: p.createSerializer(given),
  standard: p.createStandardSchemaV1(given),
});
export const forAnyValidator = <Given extends p.StandardSchema<unknown, object>>(given: Given) => ({
  parser: p.parseAsSchema(given),
  schema: p.defineSchema(given),
});

// Only on the server.
export const cache = p.createSearchParamsCache(schema);
export const cached = open(cache);
export const tables = [
  p.tableSchema(),
  p.tableSchema({ columns: { name: p.parseAsString } }),
] as const;
