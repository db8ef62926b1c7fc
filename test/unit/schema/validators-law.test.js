// @vitest-environment node
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as p from 'tracked-params/server';
import { linkFor, readLink } from '../../support/links.js';
import { libraries } from '../../support/validators.js';

const text = fc.oneof(
  fc.string({ maxLength: 6 }),
  fc.constantFrom('null', 'true', '007', '[1]', 'a,b', ' a ', '2025-07-17', '%2C'),
);
const integer = fc.integer({ min: -1000, max: 1000 });
const float = fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((number) => number + 0);
const date = fc.date({ noInvalidDate: true });

/**
 * A field is `[validator, its values, mayRefuse]`. One that may refuse has a transform that cannot
 * be undone, or members whose texts overlap. Every other must take all its values.
 */
function fieldsOf(t) {
  const plain = [
    [t.string(), text],
    [t.number(), float],
    [t.integer(), integer],
    [t.boolean(), fc.boolean()],
    [t.bigint(), fc.bigInt()],
    [t.date(), date],
    [t.choice('a', 'A', '1'), fc.constantFrom('a', 'A', '1')],
  ];
  const oneWay = [
    [t.transform(t.number(), (n) => n - 1), integer],
    [t.transform(t.string(), (text) => text.length), fc.nat(20)],
    [t.transform(t.string(), (text) => text.split(',')), fc.array(text, { maxLength: 3 })],
    [t.preprocess((value) => [value].flat(), t.list(t.string())), fc.array(text, { maxLength: 3 })],
    [t.coerce('boolean'), fc.boolean()],
  ].map((field) => [...field, true]);
  const codecs = t.codec
    ? [
        [
          t.codec(
            t.number(),
            t.number(),
            (n) => n * 4,
            (n) => n / 4,
          ),
          integer,
        ],
        [t.codec(t.number(), t.date(), (n) => new Date(n), Number), date],
      ]
    : [];

  const unions = fc
    .uniqueArray(fc.constantFrom(...plain), { minLength: 2, maxLength: 2 })
    .map(([a, b]) => [t.union(a[0], b[0]), fc.oneof(a[1], b[1]), true]);
  const leaf = fc.oneof(fc.constantFrom(...plain, ...codecs), fc.constantFrom(...oneWay), unions);

  const { field } = fc.letrec((tie) => ({
    field: fc.oneof(
      { maxDepth: 2 },
      leaf,
      tie('field').map(([item, values, mayRefuse]) => [
        t.list(item),
        fc.array(values, { maxLength: 3 }),
        mayRefuse,
      ]),
      fc
        .tuple(tie('field'), tie('field'))
        .map(([a, b]) => [
          t.object({ a: a[0], b: b[2] ? b[0] : t.nullable(b[0]) }),
          fc.record({ a: a[1], b: b[2] ? b[1] : fc.option(b[1]) }, { noNullPrototype: true }),
          a[2] || b[2],
        ]),
    ),
  }));
  return field;
}

/** A field in a wrapper, with a value to set. */
const casesOf = (t) =>
  fieldsOf(t).chain(([field, values, mayRefuse]) =>
    fc.tuple(values, values, fc.nat(3)).map(([value, other, choice]) => {
      const wrap = [t.readonly, t.optional, t.nullable, t.withFallback][choice];
      // ArkType has no fallback, and cannot join `null` to a pipe that takes anything.
      const isWrapped = t.withFallback || (wrap && !mayRefuse);
      return { field: isWrapped ? wrap(field, other) : field, value, mayRefuse };
    }),
  );

function linkOrRefusal(parser, value) {
  try {
    return { link: linkFor(parser, value) };
  } catch (error) {
    return { refusal: error.message };
  }
}

describe.each(Object.entries(libraries))('%s', (_, t) => {
  test('a value reads back as it was set, or is refused with a cause', () => {
    let written = 0;
    const law = fc.property(casesOf(t), ({ field, value, mayRefuse }) => {
      const schema = p.defineSchema(t.object({ k: field }));
      const outcome = linkOrRefusal(schema.k, value);
      expect(linkOrRefusal(p.parseAsSchema(field), value)).toEqual(outcome);
      if (outcome.refusal && mayRefuse) return void expect(outcome.refusal).toMatch(/"k": \S/);
      expect(outcome.refusal).toBeUndefined();
      written++;

      const { link } = outcome;
      expect(readLink(schema.k, link)).toEqual({ value, reports: [] });
      expect(p.createSerializer(schema)(link, { k: value })).toBe(link);
      const { validate } = p.createStandardSchemaV1(schema)['~standard'];
      expect(validate(validate(new URLSearchParams(link)).value)).toEqual({ value: { k: value } });
    });
    fc.assert(law, { numRuns: Number(process.env.RUNS ?? 400) });
    expect(written).toBeGreaterThan(100);
  });

  test('a field of one value or several takes every list', () => {
    const parser = p.parseAsSchema(t.union(t.string(), t.list(t.string())));
    const value = fc.oneof(text, fc.array(text, { maxLength: 3 }));
    fc.assert(
      fc.property(value, (value) => {
        expect(readLink(parser, linkFor(parser, value))).toEqual({ value, reports: [] });
      }),
    );
    expect([['a', 'b'], ['a'], []].map((list) => linkFor(parser, list))).toEqual([
      '?k=a&k=b',
      '?k=a&k=',
      '?k=&k=',
    ]);
  });

  test('a tidied value reads back unchanged the second time', () => {
    const parser = p.parseAsSchema(t.object({ names: t.list(t.trimmed()) }));
    const readBack = (value) => readLink(parser, linkFor(parser, value)).value;
    fc.assert(
      fc.property(fc.array(text), (names) => {
        const tidied = { names: names.map((name) => name.trim()) };
        expect([readBack({ names }), readBack(tidied)]).toEqual([tidied, tidied]);
      }),
    );
  });
});
