// @vitest-environment node
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createLoader, createMultiParser } from 'tracked-params/server';
import { hostileTexts, parsers } from '../../support/every-parser.js';
import { linkFor, readLink } from '../../support/links.js';

const textOf = (...pieces) =>
  fc
    .array(fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...pieces) }, fc.string()), {
      maxLength: 12,
    })
    .map((parts) => parts.join(''));

const manyRuns = { numRuns: 10 * fc.readConfigureGlobal().numRuns };

test('a query reads as the platform reads it', () => {
  const bytes = [
    '%',
    '%2',
    '%25',
    '%2B',
    '%26',
    '%C3',
    '%a9',
    '%E0%A4',
    '%ED%A0%80',
    '%EF%BB%BF',
    '%F0%9F%98',
    '%80',
    '%zz',
  ];
  const queries = textOf(
    '&',
    '&',
    '=',
    '=',
    '+',
    '?',
    ' ',
    'é',
    '😀',
    '\ud83d',
    '\ude00',
    '__proto__',
    ...bytes,
  ).map((text) => '?' + text.replaceAll('#', ''));
  const all = createMultiParser({ parse: (texts) => texts, serialize: (texts) => texts });
  fc.assert(
    fc.property(queries, (search) => {
      // Through a URL, as Node's own reader garbles raw non-ASCII text beside a malformed escape.
      const platform = new URL(`http://localhost/${search}#`).searchParams;
      const keys = [...platform.keys()];
      const schema = Object.fromEntries(keys.map((key) => [key, all]));
      const values = createLoader(schema, { onInvalid() {} })(search);
      expect(values).toEqual(Object.fromEntries(keys.map((key) => [key, platform.getAll(key)])));
    }),
    manyRuns,
  );
});

describe.each(Object.entries(parsers))('%s', (_, parser) => {
  test('never throws, reports what it refuses, and can write back what it reads', () => {
    const texts = textOf(
      ...'019-+.,:eTZ []{}"',
      '..',
      '%2C',
      '%00',
      '%25',
      '2024-02-29',
      '23:59',
      '1e999',
      'true',
      'null',
      'a',
    );
    fc.assert(
      fc.property(texts, (text) => {
        const { value, reports } = readLink(parser, new URLSearchParams({ k: text }));
        if (value === null) expect(reports).toHaveLength(1);
        else expect(parser.eq(readLink(parser, linkFor(parser, value)).value, value)).toBe(true);
      }),
    );
  });

  // In quadratic time, any of these would take minutes. The benchmark shows how the cost grows.
  test('gets through hostile text of 200,000 characters', () => {
    for (const text of hostileTexts(200_000)) {
      const { value, reports } = readLink(parser, { k: text });
      expect(value !== null || reports.length === 1).toBe(true);
    }
  });
});
