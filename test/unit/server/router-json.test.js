// @vitest-environment node
import { defaultStringifySearch } from '@tanstack/react-router';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as p from 'tracked-params/server';
import { linkFor, readLink } from '../../support/links.js';

const text = fc.oneof(
  fc.constantFrom('91', '"91"', '[1]', '[]', '["a"]', '["a"', '"b"]', 'a,b', '', 'null'),
  fc.string(),
);
const date = fc.date({ noInvalidDate: true });

test.each(
  [p.parseAsArrayOf, p.parseAsNativeArrayOf].flatMap((listOf) => [
    [listOf(p.parseAsInteger), fc.array(fc.integer())],
    [listOf(p.parseAsBoolean), fc.array(fc.boolean())],
    [listOf(p.parseAsTimestamp), fc.array(date)],
    [listOf(p.parseAsStringLiteral(['a', '1'])), fc.array(fc.constantFrom('a', '1'))],
    // A shorter one is, byte for byte, what we write for one item with brackets in it.
    [listOf(p.parseAsString), fc.array(text, { minLength: 2 })],
    [p.parseAsSchema(z.array(z.string())), fc.array(text)],
  ]),
)('a loader reads a list that a router wrote as JSON (%#)', (parser, lists) => {
  const property = fc.property(lists, (k) => {
    expect(readLink(parser, defaultStringifySearch({ k }))).toEqual({ value: k, reports: [] });
  });
  fc.assert(property, { numRuns: 50 });
});

test.each([
  ['?k=[1,2]', p.parseAsArrayOf(p.parseAsInteger), [1, 2]],
  ['?k=["a"]', p.parseAsArrayOf(p.parseAsString), ['a']],
  ['?k=[draft]', p.parseAsArrayOf(p.parseAsString), ['[draft]']],
  [{ k: '[1,2]' }, p.parseAsNativeArrayOf(p.parseAsInteger), [1, 2]],
  ['?k="2025-07-11T00:00:00.000Z"', p.parseAsIsoDate, new Date('2025-07-11')],
  ['?k=2025-07-11T00:00:00.000Z', p.parseAsTimestamp, new Date('2025-07-11')],
  ['?k={"start":1,"end":null}', p.parseAsRange(p.parseAsInteger), { start: 1, end: null }],
])('a loader reads %j', (link, parser, value) => {
  expect(readLink(parser, link)).toEqual({ value, reports: [] });
});

test.each([
  [p.parseAsString, text],
  [p.parseAsArrayOf(p.parseAsString), fc.array(text, { maxLength: 2 })],
  [p.parseAsNativeArrayOf(p.parseAsString), fc.array(text, { maxLength: 2 })],
  [p.parseAsNativeArrayOf(p.parseAsJson((it) => it)), fc.array(fc.array(fc.integer()))],
])('a link of ours that looks like JSON keeps its meaning (%#)', (parser, values) => {
  fc.assert(
    fc.property(values, (value) => {
      expect(readLink(parser, linkFor(parser, value))).toEqual({ value, reports: [] });
    }),
  );
});

test('a validator that refuses an object is not asked again', () => {
  let calls = 0;
  const refusing = z.object({}).refine(() => ++calls < 0);
  for (const parser of [p.parseAsJson(refusing), p.parseAsSchema(refusing)]) {
    calls = 0;
    parser.parse('{}');
    const alone = calls;
    readLink(parser, '?k={}');
    expect(calls).toBe(2 * alone);
  }
});
