// @vitest-environment node
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod-3';
import * as p from 'tracked-params/server';
import { linkFor, readLink } from '../../support/links.js';

const DAY = new Date('2025-10-06T00:00:00Z');
const valueAt = (validator, link) => readLink(p.parseAsSchema(validator), link).value;

function expectRoundTrip(validator, value) {
  const parser = p.parseAsSchema(validator);
  expect(readLink(parser, linkFor(parser, value))).toEqual({ value, reports: [] });
}

test.each([
  ['Zod, rest', z.tuple([z.string()], z.date()), ['a', DAY, DAY]],
  ['Zod, default', z.tuple([z.string(), z.date().default(new Date(0))]), ['a', DAY]],
  ['Zod 3, rest', z3.tuple([z3.string()]).rest(z3.date()), ['a', DAY, DAY]],
  ['Valibot, rest', v.tupleWithRest([v.string()], v.date()), ['a', DAY, DAY]],
  ['Valibot, default', v.tuple([v.string(), v.optional(v.date(), new Date(0))]), ['a', DAY]],
  ['ArkType, rest', type(['string', '...', 'Date[]']), ['a', DAY, DAY]],
  [
    'ArkType, default',
    type(['string', ['Date', '=', () => new Date(0)], 'bigint?']),
    ['a', DAY, 1n],
  ],
  ['ArkType, only a default', type([['Date', '=', () => new Date(0)]]), [DAY]],
  ['ArkType, last', type(['...', 'string[]', 'Date']), [DAY.toJSON(), DAY]],
  [
    'ArkType, last of three parts',
    type(['number', '...', 'string[]', 'Date', 'bigint']),
    [1, DAY, 1n],
  ],
  ['ArkType, rest before a last', type(['...', 'Date[]', 'string']), [DAY, DAY.toJSON()]],
])('a Date in a tuple reads back: %s', (_, validator, value) => expectRoundTrip(validator, value));

const valibotJson = v.lazy(() =>
  v.union([v.string(), v.number(), v.array(valibotJson), v.record(v.string(), valibotJson)]),
);

describe.each([
  ['Zod', z.json()],
  ['Valibot', valibotJson],
  ['ArkType', type('string | unknown[] | Record<string, unknown>')],
])('any JSON, in %s', (_, json) => {
  test.each([[{ a: 1 }], [{}], [{ a: [{ b: '' }] }], [[{ a: 1 }]], ['{"a":1}']])(
    '%j reads back',
    (value) => expectRoundTrip(json, value),
  );

  test('an object takes no link that text has', () => {
    expect(valueAt(json, '?k={"a":1}')).toBe('{"a":1}');
    expect(valueAt(json, '?k=&k={"a":1}')).toEqual({ a: 1 });
  });
});

test('a list of one object keeps its link, and a broken object is reported', () => {
  expect(valueAt(z.json(), '?k={"a":1}&k=')).toEqual([{ a: 1 }]);
  expect(readLink(p.parseAsSchema(z.json()), '?k=&k={"a"').reports).toHaveLength(1);
});

test.each([
  ['parseAsIsoDateTime', p.parseAsIsoDateTime],
  ['parseAsIsoDate', p.parseAsIsoDate],
  ['Zod', p.parseAsSchema(z.date())],
  ['Zod, coerced', p.parseAsSchema(z.coerce.date())],
  ['Zod, in a union', p.parseAsSchema(z.date().or(z.literal('today')))],
  ['Valibot', p.parseAsSchema(v.date())],
  ['ArkType', p.parseAsSchema(type('Date'))],
])('%s reads 20251006 as a day', (_, parser) => {
  expect(readLink(parser, '?k=20251006')).toEqual({ value: DAY, reports: [] });
  expect(readLink(parser, '?k=20251306').value).toBe(null);
});

test.each([
  [z.date().or(z.number()), 20251006],
  [z.date().or(z.bigint()), 20251006n],
  [z.date().or(z.string()), '20251006'],
  [z.date().or(z.array(z.number())), [20251006]],
  [z.custom((value) => typeof value === 'number'), 20251006],
])('20251006 is no day where it can be something else: %#', (validator, value) =>
  expect(valueAt(validator, '?k=20251006')).toEqual(value),
);
