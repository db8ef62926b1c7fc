// @vitest-environment node
import fc from 'fast-check';
import * as nuqsRoot from 'nuqs';
import * as nuqs from 'nuqs/server';
import * as nuqsTesting from 'nuqs/testing';
import { expect, test } from 'vitest';
import * as root from 'tracked-params';
import * as ours from 'tracked-params/server';
import * as testing from 'tracked-params/testing';
import { readLink } from '../../support/links.js';

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'grapheme' }),
  fc.string({ unit: fc.constantFrom(',', ';', '%', '%2C', '%20', '+', ' ', '.') }),
);
const date = fc.date({
  min: new Date('0000-01-01'),
  max: new Date('9999-12-31'),
  noInvalidDate: true,
});

test.each([
  ['string', (p) => p.parseAsString, text],
  ['integer', (p) => p.parseAsInteger, fc.maxSafeInteger()],
  ['index', (p) => p.parseAsIndex, fc.integer()],
  ['hex', (p) => p.parseAsHex, fc.maxSafeInteger()],
  ['float', (p) => p.parseAsFloat, fc.double({ noNaN: true })],
  ['boolean', (p) => p.parseAsBoolean, fc.boolean()],
  ['timestamp', (p) => p.parseAsTimestamp, date],
  ['ISO date', (p) => p.parseAsIsoDate, date],
  ['date-time', (p) => p.parseAsIsoDateTime, date],
  ['enum', (p) => p.parseAsStringEnum(['a b', 'A B']), fc.constantFrom('a b', 'A B')],
  ['literal', (p) => p.parseAsStringLiteral(['asc', '']), fc.constantFrom('asc', '')],
  ['number literal', (p) => p.parseAsNumberLiteral([1, 2.5]), fc.constantFrom(1, 2.5)],
  ['JSON', (p) => p.parseAsJson((value) => value), fc.array(fc.jsonValue())],
  ['list', (p) => p.parseAsArrayOf(p.parseAsString), fc.array(text)],
  ['list with ";"', (p) => p.parseAsArrayOf(p.parseAsString, ';'), fc.array(text)],
  ['list of floats', (p) => p.parseAsArrayOf(p.parseAsFloat), fc.array(fc.double({ noNaN: true }))],
  [
    'repeated key',
    (p) => p.parseAsNativeArrayOf(p.parseAsString).withDefault(['x']),
    fc.array(text),
  ],
  [
    'repeated integers',
    (p) => p.parseAsNativeArrayOf(p.parseAsInteger).withDefault([1]),
    fc.array(fc.integer()),
  ],
])('a link that nuqs wrote for a %s reads the same here', (_, parserOf, values) => {
  const schema = { k: parserOf(nuqs) };
  fc.assert(
    fc.property(values, (k) => {
      const link = new URL(nuqs.createSerializer(schema)({ k }), 'http://localhost');
      const value = nuqs.createLoader(schema)(link).k;
      expect(readLink(parserOf(ours), link)).toEqual({ value, reports: [] });
    }),
  );
});

test.each([
  ['nuqs', nuqsRoot, root],
  ['nuqs/server', nuqs, ours],
  ['nuqs/testing', nuqsTesting, testing],
])('every export of %s has its like here', (_, theirs, here) => {
  expect(Object.keys(here)).toEqual(expect.arrayContaining(Object.keys(theirs)));
});

test('a parser made by nuqs works here, so a team can move file by file', () => {
  expect(readLink(nuqs.parseAsInteger.withDefault(1), '?k=5').value).toBe(5);
  expect(readLink(nuqs.parseAsNativeArrayOf(nuqs.parseAsString), '?k=a&k=b').value).toEqual([
    'a',
    'b',
  ]);
});
