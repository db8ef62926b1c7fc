// @vitest-environment node
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as p from 'tracked-params/server';
import { linkFor, readLink } from '../../support/links.js';

const utc = (text) => new Date(text);
const any = (value) => value;
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

// For each parser: text as it stands in a link, and its value. A RegExp is the cause of a refusal.
// prettier-ignore
const cases = {
  integer: [p.parseAsInteger, {
    '1e3': 1000, '1e+3': 1000, '007': 7, '5.0': 5, '%2012%20': 12, '+5': 5, '-0': 0, '1.5e1': 15,
    '%E2%88%923': -3, '%C2%A07': 7, '9007199254740991': 2 ** 53 - 1,
    '12abc': /integer/, '3.14': /integer/, '1,000': /integer/, '1+000': /integer/, '0x10': /integer/,
    '': /integer/, '.': /integer/, '1e-1': /integer/, '1.0000000000000000001': /integer/,
    '9007199254740993': /too large/, '1e999': /too large/,
  }],
  index: [p.parseAsIndex, { 1: 0, 3: 2, '2x': /integer/ }],
  hex: [p.parseAsHex, {
    ff: 255, '0A': 10, '0xff': 255, '-10': -16, fg: /hexadecimal/, ffffffffffffffff: /too large/,
  }],
  float: [p.parseAsFloat, {
    '1.5': 1.5, '.5': 0.5, '-2.': -2, '1e-7': 1e-7, '+1.5+': 1.5, '-Infinity': -Infinity,
    '1,5': /decimal comma/, NaN: /not a number/, '1.5px': /not a number/, '1.2.3': /not a number/,
    '': /not a number/, '1e999': /too large/,
  }],
  boolean: [p.parseAsBoolean, {
    true: true, 1: true, YES: true, On: true, False: false, 0: false, no: false, '+OFF+': false,
    '': /true or false/, 2: /true or false/, truely: /true or false/,
  }],
  literal: [p.parseAsStringLiteral(['asc', 'desc', 'mB', 'MB']), {
    DESC: 'desc', 'asc+': 'asc', MB: 'MB', mb: /not one of asc, desc/, des: /not one of/,
  }],
  enum: [p.parseAsStringEnum(['UP', 'DOWN']), { up: 'UP', left: /not one of UP, DOWN/ }],
  'number literal': [p.parseAsNumberLiteral([0, 2.5]), { 0: 0, '2.50': 2.5, '': /one of/, '2.5x': /one of/ }],
  timestamp: [p.parseAsTimestamp, { '-5': new Date(-5), '1e16': /too large/, '9e15': /range/, '1x': /integer/ }],
  'ISO date': [p.parseAsIsoDate, {
    '2020-02-29': utc('2020-02-29'), '2020/3/4': utc('2020-03-04'), '0099-01-01': utc('0099-01-01'),
    '2020-03-04T00:00:00.000Z': utc('2020-03-04'),
    '2021-02-29': /no such day/, '2021-13-01': /no such day/, '2021-01-00': /no such day/,
    '03/04/2020': /not a date/, '2020-03': /not a date/, '2020-03-04T23:00Z': /time of day/,
  }],
  'date-time': [p.parseAsIsoDateTime, {
    '2015-08-10T00:00:00+08:00': utc('2015-08-09T16:00Z'),
    '2015-08-10T00:00:00%2B0530': utc('2015-08-09T18:30Z'),
    '2015-08-10T00:00-03': utc('2015-08-10T03:00Z'),
    '2015-08-10T09:30:00': utc('2015-08-10T09:30Z'),
    '2015-08-10+9:30': utc('2015-08-10T09:30Z'),
    '2015-08-10t09:30:01.5z': utc('2015-08-10T09:30:01.500Z'),
    '2015-08-10': utc('2015-08-10'),
    '2015-08-10T25:00Z': /not a time/, '2015-08-10T09:30+PM': /not a time/,
    '2015-02-30T00:00Z': /no such day/, 'Aug+10+2015': /not a date/,
  }],
  range: [p.parseAsRange(p.parseAsFloat), {
    '1.5..2': { start: 1.5, end: 2 }, '10..': { start: 10, end: null }, '..-1': { start: null, end: -1 },
    10: /not a range/, '1...2': /not a range/, '1..2..3': /not a range/, 'x..2': /start/, '1..x': /end/,
  }],
  JSON: [p.parseAsJson(any), {
    '{"a":["b"]}': { a: ['b'] }, [nested(100)]: JSON.parse(nested(100)),
    [`"${'['.repeat(200)}"`]: '['.repeat(200),
    [nested(101)]: /deeper than 100/, '{a:1}': /JSON/, '{"id":723421968459640833}': /too large/,
  }],
  'JSON with a function': [p.parseAsJson((x) => (x > 0 ? x : null)), { 1: 1, 0: /refused/ }],
  'JSON with Zod': [p.parseAsJson(z.object({ n: z.number() })), { '{"n":1}': { n: 1 }, '{"n":"1"}': /^n: / }],
  'JSON with Valibot': [p.parseAsJson(v.object({ n: v.number() })), { '{"n":1}': { n: 1 }, '{}': /^n: / }],
  'a Zod number': [p.parseAsSchema(z.number().min(1, 'too low')), { 5: 5, 0: /too low/, x: /number/ }],
  'a Zod string': [p.parseAsSchema(z.string().max(3)), { '007': '007', 12: '12', long: /3/ }],
  'a Zod date': [p.parseAsSchema(z.date()), { '2020-03-04': utc('2020-03-04') }],
  'a Valibot email': [p.parseAsSchema(v.pipe(v.string(), v.email())), { 'a@b.example': 'a@b.example', a: /email/ }],
  'a check that is sometimes async': [p.parseAsSchema(z.string().refine((it) => it !== 'a' || Promise.resolve(true))), { a: /asynchronous/ }],
  'a parser that throws': [p.createParser({ parse: BigInt, serialize: String }), { 1: 1n, x: /BigInt/ }],
  'a parser that gives NaN': [{ parse: Number }, { 1: 1, x: /refused/ }],
};

describe.each(Object.entries(cases))('%s', (_, [parser, texts]) => {
  test.each(Object.entries(texts))('reads %j', (text, expected) => {
    const { value, reports } = readLink(parser, `?k=${text}`);
    if (!(expected instanceof RegExp)) return expect([value, reports]).toEqual([expected, []]);
    const decoded = new URLSearchParams(`k=${text}`).get('k');
    expect(value).toBe(null);
    expect(reports).toEqual([{ key: 'k', text: decoded, cause: expect.stringMatching(expected) }]);
  });
});

test.each([
  [p.parseAsArrayOf(p.parseAsInteger), '?k=1,x,3'],
  [p.parseAsNativeArrayOf(p.parseAsInteger), '?k=1&k=x&k=3'],
])('a list keeps its good items, and reports the bad one (%#)', (parser, link) => {
  expect(readLink(parser, link)).toEqual({
    value: [1, 3],
    reports: [{ key: 'k', text: 'x', cause: 'item 2: not an integer' }],
  });
});

test('a single parser reads the first of a repeated key', () => {
  expect(readLink(p.parseAsInteger, '?k=1&k=2').value).toBe(1);
});

test('parse gives null for invalid text, and can be passed around', () => {
  expect(['1', 'x'].map(p.parseAsInteger.parse)).toEqual([1, null]);
  expect(p.parseAsJson(any).parse('{')).toBe(null);
  const parser = p.parseAsInteger.withDefault(7);
  expect([undefined, 'x', ['1', '2']].map((x) => parser.parseServerSide(x))).toEqual([7, 7, 1]);
});

test('a calendar date is the same day in every zone', () => {
  vi.stubEnv('TZ', 'Asia/Tehran');
  const link = linkFor(p.parseAsCalendarDate, new Date('2025-07-17T00:00:00+03:30'));
  expect(link).toBe('?k=2025-07-17');
  for (const zone of ['UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
    vi.stubEnv('TZ', zone);
    expect(readLink(p.parseAsCalendarDate, link).value).toEqual(new Date(2025, 6, 17));
  }
  // Here the clocks skipped midnight on that day, and in Samoa a whole day.
  vi.stubEnv('TZ', 'America/Sao_Paulo');
  expect(readLink(p.parseAsCalendarDate, '?k=2017-10-15').value.getDate()).toBe(15);
  vi.stubEnv('TZ', 'Pacific/Apia');
  expect(readLink(p.parseAsCalendarDate, '?k=2011-12-30').value).toBe(null);
});
