import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as library from 'tracked-params/server';
import { parsers } from '../support/every-parser.js';
import { linkFor, readLink } from '../support/links.js';
import { libraries } from '../support/validators.js';
import { counted } from './steps.js';

const piece = (...pieces) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join(''));

/** A function that gives one text at any length: a start, a piece many times, and an end. */
const growing = (text) =>
  fc
    .tuple(fc.option(text, { nil: '' }), text, fc.option(text, { nil: '' }))
    .map((parts) => Object.assign((times) => parts[0] + parts[1].repeat(times) + parts[2], parts));

// The short text may be refused at its start, where the long one is not. So each counts as a scan.
function expectLinear(work, textOf) {
  const [short, long] = [10, 100].map((times) => counted(() => work(textOf(times))).steps);
  expect(short).toBeGreaterThan(0);
  expect(long).toBeLessThan(12 * (short + textOf(10).length * 5));
}

test('the query reader and writer keep what they do not change, in steps that grow with it', () => {
  const schema = { k: library.parseAsNativeArrayOf(library.parseAsString) };
  const load = library.createLoader(schema, { onInvalid() {} });
  const write = library.createSerializer(schema, { processUrlSearchParams: (params) => params });
  const queries = piece('&', '&', '=', 'k', 'K', 'x', '[]', '[1]', 'amp;', '?', '%', '%C3', '+');
  const othersIn = (link) => [...new URLSearchParams(link)].filter(([key]) => !/k/.test(key));
  fc.assert(
    fc.property(growing(queries), fc.array(fc.string(), { minLength: 1 }), (textOf, k) =>
      expectLinear((text) => {
        load(`?${text}`);
        const link = write(`?${text}`, { k });
        expect(load(link)).toEqual({ k });
        expect(othersIn(link)).toEqual(othersIn(`?${text}`));
      }, textOf),
    ),
  );
});

const fields = Object.entries(libraries).flatMap(([name, t]) =>
  Object.entries({
    list: t.list(t.integer()),
    lists: t.list(t.list(t.date())),
    record: t.record(t.union(t.bigint(), t.boolean())),
    union: t.union(t.number(), t.list(t.string())),
  }).map(([kind, field]) => [`${name}, ${kind}`, library.parseAsSchema(field)]),
);

describe.each([...Object.entries(parsers), ...fields])('%s', (_, parser) => {
  test('reads and writes back in steps that grow with the text', () => {
    const texts = piece(...'01,.[]{}":% ', '%2C', '%25', '"a":', '"1",', '[],', '2024-02-29', 'x');
    fc.assert(
      fc.property(growing(texts), (textOf) =>
        expectLinear((k) => {
          const { value, reports } = readLink(parser, { k });
          if (value === null) expect(reports).toHaveLength(1);
          else expect(parser.eq(readLink(parser, linkFor(parser, value)).value, value)).toBe(true);
        }, textOf),
      ),
      { numRuns: fc.readConfigureGlobal().numRuns / 4 },
    );
  });
});
