// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as p from 'tracked-params/server';
import { linkFor, readLink } from '../../support/links.js';

const strings = p.parseAsArrayOf(p.parseAsString);
const repeated = p.parseAsNativeArrayOf(p.parseAsString).withDefault(['default']);
const json = p.parseAsJson((value) => value);
const day = new Date('2025-07-17');

// Links are stored data. Add to this table, but never change a row: each must read for ever.
test.each([
  ['?k=-12', p.parseAsInteger, -12],
  ['?k=1', p.parseAsIndex, 0],
  ['?k=0a', p.parseAsHex, 10],
  ['?k=1e%2B21', p.parseAsFloat, 1e21],
  ['?k=false', p.parseAsBoolean, false],
  ['?k=1752710400000', p.parseAsTimestamp, day],
  ['?k=2025-07-17', p.parseAsIsoDate, day],
  ['?k=2025-07-17T00:00:00.000Z', p.parseAsIsoDateTime, day],
  ['?k=%7B%22a%22:%5B%22b%22%5D%7D', json, { a: ['b'] }],
  ['?k=a_b,c%252Cd', strings, ['a_b', 'c,d']],
  ['?k=a%25252Cb,100%25', strings, ['a%2Cb', '100%']],
  ['?k=%2500', strings, ['']],
  ['?k=', strings.withDefault(['bar']), []],
  ['?k=a%255Fb_c', p.parseAsArrayOf(p.parseAsString, '_'), ['a_b', 'c']],
  ['?k=a&k=b,c', repeated, ['a', 'b,c']],
  ['?k=', repeated, ['']],
  ['?k=%2500', repeated, []],
  ['?k=', p.parseAsNativeArrayOf(p.parseAsInteger).withDefault([1]), []],
  ['?k=1.5..20', p.parseAsRange(p.parseAsFloat), { start: 1.5, end: 20 }],
  ['?k=10.%2E', p.parseAsRange(p.parseAsInteger), { start: 10, end: null }],
  ['?k=a%252E..%2500', p.parseAsRange(p.parseAsString), { start: 'a.', end: '' }],
  ['?k=any', p.nullable(p.parseAsInteger, 'any').withDefault(18), null],
])('%s', (link, parser, value) => {
  expect(linkFor(parser, value)).toBe(link);
  expect(readLink(parser, link)).toEqual({ value, reports: [] });
});

const awkward = fc.constantFrom(...', ; | . .. _ % 25 2C 2E 00 7C %2C %00 • + a'.split(' '), ' ');
const text = fc.oneof(
  fc.string({ unit: awkward, maxLength: 4 }),
  fc.string({ unit: 'binary', maxLength: 5 }),
);
const texts = fc.array(text, { maxLength: 3 });
const date = fc.date({ noInvalidDate: true });
const days = fc.integer({ min: -1e8, max: 1e8 }).map((count) => new Date(count * 86_400_000));
const localDays = fc
  .integer({ min: -800_000, max: 4_000_000 })
  .map((count) => new Date(1970, 0, 1 + count));
const float = fc.double({ noNaN: true });
const range = (end) =>
  fc.record({ start: fc.option(end), end: fc.option(end) }, { noNullPrototype: true });
const jsonValue = fc.jsonValue().map((value) => JSON.parse(JSON.stringify([value])));

test.each([
  ['string', p.parseAsString, text],
  ['integer', p.parseAsInteger, fc.maxSafeInteger()],
  ['index', p.parseAsIndex, fc.integer()],
  ['hex', p.parseAsHex, fc.maxSafeInteger()],
  ['float', p.parseAsFloat, float],
  ['boolean', p.parseAsBoolean, fc.boolean()],
  ['timestamp', p.parseAsTimestamp, date],
  ['date-time', p.parseAsIsoDateTime, date],
  ['ISO date', p.parseAsIsoDate, days],
  ['calendar date', p.parseAsCalendarDate, localDays],
  ['enum', p.parseAsStringEnum(['', 'a', 'A', ' a']), fc.constantFrom('', 'a', 'A', ' a')],
  ['literal', p.parseAsStringLiteral(['a&b', '.']), fc.constantFrom('a&b', '.')],
  ['number literal', p.parseAsNumberLiteral([0, -1e21]), fc.constantFrom(0, -1e21)],
  ['JSON', json, jsonValue],
  ['schema of text', p.parseAsSchema(z.string()), text],
  ['schema of numbers', p.parseAsSchema(z.int()), fc.maxSafeInteger()],
  ['schema of dates', p.parseAsSchema(z.date()), date],
  ...[',', '_', '||', '•', ' ', '.'].map((separator) => [
    `list with "${separator}"`,
    p.parseAsArrayOf(p.parseAsString, separator).withDefault(['default']),
    texts,
  ]),
  ['list of lists', p.parseAsArrayOf(strings), fc.array(texts, { maxLength: 3 })],
  ['list of JSON', p.parseAsArrayOf(json), fc.array(jsonValue, { maxLength: 3 })],
  ['repeated key', repeated, texts],
  ['repeated lists', p.parseAsNativeArrayOf(strings).withDefault([['x']]), fc.array(texts)],
  ['range of text', p.parseAsRange(p.parseAsString), range(text)],
  ['range of floats', p.parseAsRange(p.parseAsFloat), range(float)],
  ['range of dates', p.parseAsRange(p.parseAsIsoDateTime), range(date)],
])('every %s survives a link', (_, parser, values) => {
  fc.assert(
    fc.property(values, (value) => {
      expect(readLink(parser, linkFor(parser, value))).toEqual({ value, reports: [] });
    }),
  );
});

test.each([
  [p.parseAsInteger, NaN, /NaN/],
  [p.parseAsInteger, 2 ** 53, /safe integer/],
  [p.parseAsHex, Infinity, /Infinity/],
  [p.parseAsFloat, NaN, /NaN/],
  [p.parseAsTimestamp, new Date(NaN), /valid Date/],
  [p.parseAsIsoDate.withDefault(day), new Date(NaN), /valid Date/],
  [p.parseAsIsoDateTime, '2025-07-17', /valid Date/],
  [p.parseAsCalendarDate, new Date(NaN), /valid Date/],
  [p.parseAsStringLiteral(['a']), 'b', /not one of a/],
  [p.parseAsArrayOf(p.parseAsFloat), [1, NaN], /NaN/],
  [strings, ['a', undefined], /item 2/],
  [strings, 'a', /not an array/],
  [p.parseAsRange(p.parseAsInteger), [1, 2], /not a range/],
  [json, { n: NaN }, /NaN/],
  [json, { at: new Date(NaN) }, /Invalid Date/],
  [json, { tags: new Set() }, /Set/],
  [json, JSON.parse('['.repeat(101) + ']'.repeat(101)), /deeper than 100/],
  [p.parseAsJson(z.object({ n: z.int() })), { n: 1.5 }, /n: /],
  [p.parseAsSchema(z.union([z.string(), z.number()])), 5, /as a string/],
  [p.nullable(p.parseAsString, 'none'), 'none', /as null/],
])(
  'a value that would be lost is refused, with its key and the cause (%#)',
  (parser, value, cause) => {
    expect(() => linkFor(parser, value)).toThrow(/Cannot write "k"/);
    expect(() => linkFor(parser, value)).toThrow(cause);
  },
);

test('an integer parser rounds a fraction when writing', () => {
  expect(linkFor(p.parseAsInteger, 1.6)).toBe('?k=2');
});
