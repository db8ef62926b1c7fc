// @vitest-environment node
import { scope, type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as p from 'tracked-params/server';
import { linkFor, readLink } from '../../support/links.js';
import { AND_OR, nest, treeLibraries } from '../../support/trees.js';

const orTree = (levels) => nest(Array(levels).fill(AND_OR[1]), 'tea');
const withoutOps = (levels) => '{"of":['.repeat(levels) + ']}'.repeat(levels);

function load(filter, text) {
  const causes = [];
  const onInvalid = ({ key, cause }) => causes.push(`${key}: ${cause}`);
  const schema = { filter, page: p.parseAsInteger };
  return { ...p.createLoader(schema, { onInvalid })({ filter: text, page: '2' }), causes };
}

describe.each(Object.entries(treeLibraries))('a tree of filters in %s', (_, library) => {
  const validator = library.treeOf(AND_OR, 'string');
  const parser = p.parseAsSchema(validator);

  test.each([12, 49])('reads at %i levels', (levels) => {
    const filter = orTree(levels);
    expect(load(parser, JSON.stringify(filter))).toEqual({ filter, page: 2, causes: [] });
  });

  test('is refused at 45 levels that fit no member, and the other keys read', () => {
    expect(load(parser, withoutOps(45))).toEqual({
      filter: null,
      page: 2,
      causes: [expect.stringMatching(/^filter: /)],
    });
  });

  test('is refused past the limit of depth, in a link and in a write', () => {
    const { filter, page } = load(parser, withoutOps(50_000));
    expect([filter, page]).toEqual([null, 2]);
    expect(load(parser, withoutOps(51)).causes).toEqual(['filter: nested deeper than 100 levels']);
    expect(() => linkFor(parser, orTree(50_000))).toThrow(/"k": nested deeper than 100 levels/);
  });
});

test.each([
  [
    'a Standard Schema of another library',
    (tree) => ({ '~standard': { ...tree['~standard'], vendor: 'other' } }),
  ],
  ['a frozen validator', (tree) => Object.freeze(tree)],
  ['a function', (tree) => (value) => v.parse(tree, value)],
])('parseAsJson limits the work of %s', (_, validatorOf) => {
  const parser = p.parseAsJson(validatorOf(treeLibraries.Valibot.treeOf(AND_OR, 'string')));
  expect(load(parser, JSON.stringify(orTree(8))).filter).toEqual(orTree(8));
  expect(load(parser, withoutOps(45)).causes).toEqual([expect.stringMatching('too deep')]);
});

test('a union that makes new validators for each level is refused too', () => {
  const tree = () =>
    z.lazy(() =>
      z.union(['a', 'b'].map((key) => z.object({ [key]: z.date(), of: z.array(tree()) }))),
    );
  expect(load(p.parseAsSchema(tree()), withoutOps(45)).causes).toEqual([
    expect.stringMatching('too deep'),
  ]);
});

test('a record whose JSON a router has parsed may be of any depth', () => {
  const parser = p.parseAsJson((value) => value);
  expect(load(parser, JSON.parse(withoutOps(50_000)))).toEqual({
    filter: null,
    page: 2,
    causes: ['filter: nested deeper than 100 levels'],
  });
});

test.each([
  ['Zod', z.array(z.number().catch(0))],
  ['Valibot', v.array(v.fallback(v.number(), 0))],
])('a bad item gets its own fallback in %s, and is reported', (_, field) => {
  for (const link of ['?k=1,x', '?k=1&k=x', '?k=1,x,']) {
    const { value, reports } = readLink(p.parseAsSchema(field), link);
    expect([value, reports.map(({ text }) => text)]).toEqual([[1, 0], ['x']]);
  }
});

test('a bad item that coercion would misread is left out', () => {
  const field = z.array(z.coerce.boolean().catch(false));
  expect(readLink(p.parseAsSchema(field), '?k=no,x').value).toEqual([false]);
});

const day = new Date('2025-03-01');

test.each([
  [
    'a recursive scope',
    scope({
      node: { at: 'Date', 'next?': 'other' },
      other: { n: 'bigint', 'of?': 'node[]' },
    }).export().node,
    { at: day, next: { n: 1n, of: [{ at: day, next: { n: 2n } }] } },
  ],
  ['`this`', type({ at: 'Date', 'next?': 'this' }), { at: day, next: { at: day } }],
  ['a literal', type("d'2025-03-01'"), day],
  ['a literal in an object', type({ at: "d'2025-03-01'|'never'" }), { at: day }],
])('ArkType has dates in %s', (_, field, value) => {
  for (const parser of [p.parseAsSchema(field), p.defineSchema(type({ k: field })).k]) {
    expect(readLink(parser, linkFor(parser, value))).toEqual({ value, reports: [] });
  }
});

test.each([
  'Sat Mar 01 2025 18:00:00 GMT+0100 (Central European Standard Time)',
  'Sat Mar 01 2025 18:00:00 GMT 0100 (Mitteleuropäische Normalzeit)',
  'Sat Mar 01 2025 12:00:00 GMT-0500',
  'Sat, 01 Mar 2025 17:00:00 GMT',
  '20250301T170000Z',
  '20250301T1700',
  '20250301T223000+0530',
  '20250301T170000.000Z',
])('parseAsIsoDateTime reads %s', (k) => {
  const value = new Date('2025-03-01T17:00:00Z');
  expect(readLink(p.parseAsIsoDateTime, { k })).toEqual({ value, reports: [] });
});

test.each([
  'Sat Mar 01 2025 18:00:00',
  'Sat Feb 30 2025 18:00:00 GMT+0100',
  '20250230',
  '20250301T17000Z',
])('parseAsIsoDateTime refuses %s', (k) =>
  expect(readLink(p.parseAsIsoDateTime, { k }).value).toBe(null),
);

test.each([
  [p.parseAsArrayOf(p.parseAsInteger), '?k=1%252C2', [1, 2]],
  [p.parseAsArrayOf(p.parseAsInteger, ';'), '?k=1%253b2', [1, 2]],
  [p.parseAsSchema(z.array(z.number())), '?k=1%252C2', [1, 2]],
  [p.parseAsArrayOf(p.parseAsStringLiteral(['a', 'b'])), '?k=a%252Cb', ['a', 'b']],
  [p.parseAsArrayOf(p.parseAsStringLiteral(['a', 'b', 'a,b'])), '?k=a%252Cb', ['a,b']],
  [p.parseAsArrayOf(p.parseAsString), '?k=1%252C2', ['1,2']],
])(
  'a list that was encoded twice is split, unless it is one good item: %#',
  (parser, link, value) => {
    expect(readLink(parser, link)).toEqual({ value, reports: [] });
  },
);

test.each(['//other-host/x', '/\\other-host/x', '\\\\other-host', ' /\t/other-host', '///x'])(
  'a serializer keeps the path %j on its origin',
  (path) => {
    const link = p.createSerializer({ page: p.parseAsInteger })(path, { page: 2 });
    const url = new URL(link, 'https://site.test/');
    expect([url.origin, url.search]).toEqual(['https://site.test', '?page=2']);
    expect(url.pathname).toBe(new URL(`https://site.test${path.trim()}`).pathname);
  },
);
