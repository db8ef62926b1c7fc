import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseAsSchema } from 'tracked-params/server';
import { linkFor, readLink } from '../support/links.js';
import { nest, treeLibraries } from '../support/trees.js';
import { counted } from './steps.js';

const STEPS_FOR_EACH_CHARACTER = 150;

const values = {
  string: fc.oneof(fc.string(), fc.constantFrom('2025-07-17', '12')),
  number: fc.integer(),
  date: fc.date({ noInvalidDate: true }),
  bigint: fc.bigInt(),
};

const branch = fc.record({
  op: fc.constantFrom('and', 'or', 'not', undefined),
  key: fc.constantFrom('of', 'of', 'next'),
  isList: fc.boolean(),
});

/** A recursive validator, and the way through it of one value. */
const casesOf = ({ leaves }) =>
  fc
    .tuple(
      fc.uniqueArray(branch, { minLength: 1, maxLength: 4, selector: JSON.stringify }),
      fc.constantFrom(...leaves),
    )
    // A member without a literal would match another's value, and drop its `op`.
    .filter(([all]) => all.every(({ op }) => op) || all.every(({ op }) => !op))
    .chain(([branches, leaf]) =>
      fc.record({
        branches: fc.constant(branches),
        leaf: fc.constant(leaf),
        is: values[leaf],
        way: fc.array(fc.constantFrom(...branches), { maxLength: 45, size: 'max' }),
      }),
    );

const damage = fc.oneof(
  fc.constant((text) => text.replaceAll(/"op":"\w+",/g, '')),
  fc.constant((text) => text.replace('"is"', '"was"')),
  fc.nat(300).map((at) => (text) => text.slice(0, at)),
  fc
    .constantFrom(1, 49, 50, 3000)
    .map((levels) => (text) => '{"else":['.repeat(levels) + text + ']}'.repeat(levels)),
);

describe.each(Object.entries(treeLibraries))('%s', (_, library) => {
  test('a tree survives a round trip, in steps that grow with its text', () => {
    fc.assert(
      fc.property(casesOf(library), ({ branches, leaf, is, way }) => {
        const parser = parseAsSchema(library.treeOf(branches, leaf));
        const tree = nest(way, is);
        const { link, ...writing } = counted(() => ({ link: linkFor(parser, tree) }));
        const { steps, ...read } = counted(() => readLink(parser, link));
        expect(read).toEqual({ value: tree, reports: [] });
        const { length } = decodeURIComponent(link);
        expect(steps).toBeGreaterThan(0);
        expect(Math.max(steps, writing.steps)).toBeLessThan(STEPS_FOR_EACH_CHARACTER * length);
      }),
    );
  });

  test('a damaged tree is read or reported, in steps that grow with its text', () => {
    fc.assert(
      fc.property(casesOf(library), damage, ({ branches, leaf, is, way }, spoil) => {
        const parser = parseAsSchema(library.treeOf(branches, leaf));
        const k = spoil(new URLSearchParams(linkFor(parser, nest(way, is))).get('k'));
        const { value, reports, steps } = counted(() => readLink(parser, { k }));
        expect(reports).toHaveLength(value === null ? 1 : 0);
        expect(steps).toBeLessThan(STEPS_FOR_EACH_CHARACTER * (k.length + 5));
      }),
    );
  });
});
