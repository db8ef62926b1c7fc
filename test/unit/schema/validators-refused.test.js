// @vitest-environment node
// A schema that can never work is refused when it is made. One that may work in part gets a warning.
import { type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as oldZod } from 'zod-3.23';
import * as p from 'tracked-params/server';
import { takeLogs } from '../../support/console.js';
import { linkFor, readLink } from '../../support/links.js';

const load = (definition, link) => p.createLoader(p.defineSchema(definition))(link);

const hopeless = [
  [yup.string(), /asynchronous.*Use a synchronous/],
  [yup.number().required(), /asynchronous.*Use a synchronous/],
  [z.string().refine(async () => true), /asynchronous.*Use a synchronous/],
  [z.number().transform(async (n) => n), /asynchronous.*Use a synchronous/],
  [
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
    /asynchronous.*Use a synchronous/,
  ],
  [z.set(z.string()), /Set or a Map.*Use an array/],
  [v.map(v.string(), v.number()), /Set or a Map.*Use an array/],
  [type('Set'), /Set or a Map.*Use an array/],
  [z.set(z.string()).default(new Set()), /Set or a Map.*Use an array/],
  [
    z
      .string()
      .refine(async () => true)
      .default('tea'),
    /asynchronous.*Use a synchronous/,
  ],
  [oldZod.string(), /too old.*Use Zod 3\.24/],
  [oldZod.number(), /too old.*Use Zod 3\.24/],
  [oldZod.array(oldZod.string()), /too old.*Use Zod 3\.24/],
];
const sound = [z.string(), v.number(), type('boolean'), p.parseAsInteger];

test('a hopeless field is refused among any others, with its name, its cause and the cure', () => {
  const name = fc.stringMatching(/^[a-z]{1,8}$/);
  const others = fc.dictionary(name, fc.constantFrom(...sound), { noNullPrototype: true });
  const law = fc.property(
    others,
    name,
    fc.constantFrom(...hopeless),
    fc.boolean(),
    (others, name, [bad, message], isOptional) => {
      const field = isOptional && bad.optional && !bad.json ? bad.optional() : bad;
      expect(() => p.defineSchema(others)).not.toThrow();
      const define = () => p.defineSchema({ ...others, [name]: field });
      expect(define).toThrow(`the field "${name}"`);
      expect(define).toThrow(message);
    },
  );
  fc.assert(law);
});

const [zodA, zodB] = [z.object({ a: z.string() }), z.object({ b: z.string() })];
const [valibotA, valibotB] = [v.object({ a: v.string() }), v.object({ b: v.string() })];

test.each([
  [yup.object({ a: yup.string() }), /Yup/],
  [oldZod.object({ a: oldZod.string() }), /too old/],
  [zodA.or(zodB), /union or an intersection.*Use one object/],
  [zodA.and(zodB), /union or an intersection/],
  [v.union([valibotA, valibotB]), /union or an intersection/],
  [v.intersect([valibotA, valibotB]), /union or an intersection/],
  [type({ a: 'string' }).or({ b: 'string' }), /union or an intersection/],
  [type({ a: 'string' }).pipe((it) => it), /transform.*to its fields/],
  [z.record(z.string(), z.string()), /for each key/],
])('a whole schema is refused for its real cause (%#)', (definition, message) => {
  expect(() => p.defineSchema(definition)).toThrow(message);
});

test('parseAsSchema refuses Yup and an old Zod too', () => {
  expect(() => p.parseAsSchema(yup.string())).toThrow('Yup');
  expect(() => p.parseAsSchema(z.string().refine(async () => true))).toThrow('asynchronous');
  expect(() => p.parseAsSchema(oldZod.string())).toThrow('too old');
});

test('a transform of the whole object gets a warning, and its fields work', () => {
  const schema = p.defineSchema(
    v.pipe(
      valibotA,
      v.transform((it) => it),
    ),
  );
  expect(takeLogs()).toEqual([expect.stringMatching(/schema of a.*transform/)]);
  expect(p.createLoader(schema)('?a=tea').a).toBe('tea');
});

test('a check on a whole ArkType object with defaults leaves its fields', () => {
  const definition = type({ from: 'number = 1', to: 'number' }).narrow(() => true);
  expect(load(definition, '?to=5')).toEqual({ from: 1, to: 5 });
});

test.each([
  [z.coerce.string().catch(''), ''],
  [
    z.coerce
      .string()
      .catch('a,b')
      .transform((text) => text.split(',')),
    ['a', 'b'],
  ],
  [v.exactOptional(v.number(), 1), 1],
  [v.nullable(v.number(), 2), 2],
  [z.preprocess((it) => it, z.boolean()), false],
  [z.preprocess((it) => it, z.boolean().nullable()), null],
])('an absent key has the default that the library declares (%#)', (k, value) => {
  expect(load({ k }, '').k).toEqual(value);
});

test('the text "false" is not coerced to true in a union', () => {
  const parser = p.parseAsSchema(z.coerce.boolean().or(z.stringbool()));
  const links = ['?k=false', '?k=0', '?k=true', linkFor(parser.withDefault(true), false)];
  expect(links.map((link) => readLink(parser, link).value)).toEqual([false, false, true, false]);
});

test('a list of lists refuses an item that would need a repeated key', () => {
  const parser = p.parseAsArrayOf(p.parseAsSchema(z.string().or(z.array(z.string()))));
  expect(() => linkFor(parser, [['a', 'b']])).toThrow('item 1 would need a repeated key');
});
