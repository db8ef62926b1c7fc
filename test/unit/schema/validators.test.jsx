import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { useFilters, useQueryState, useQueryStates } from 'tracked-params';
import * as p from 'tracked-params/server';
import { takeLogs } from '../../support/console.js';
import { linkFor, readLink } from '../../support/links.js';
import { event, probe, startAt } from '../../support/probe.jsx';
import { libraries } from '../../support/validators.js';

const DAY = new Date('2025-07-17T00:00:00Z');
const valueAt = (parser, link) => readLink(parser, link).value;
const textFor = (parser, value) => new URLSearchParams(linkFor(parser, value)).get('k');
const split = (text) => (typeof text === 'string' ? text.split(',') : text);

const ways = Object.entries(libraries).flatMap(([name, t]) => {
  const defined = (field) => ({ ...p.defineSchema(t.object({ k: field })).k, urlKey: undefined });
  // ArkType's field with a default is no validator on its own.
  const alone = (field) => (Array.isArray(field) ? defined(field) : p.parseAsSchema(field));
  return [
    [`${name}, by defineSchema`, t, defined],
    [`${name}, by parseAsSchema`, t, alone],
  ];
});

describe.each(ways)('%s', (_, t, parserOf) => {
  function expectRoundTrip(field, value) {
    const parser = parserOf(field);
    expect(readLink(parser, linkFor(parser, value))).toEqual({ value, reports: [] });
  }

  test('a transformed key keeps its text when another is written', async () => {
    startAt('?page=5&n=007&tag[]=a&tag[]=b');
    const schema = {
      page: parserOf(t.transform(t.number(), (n) => n - 1)),
      n: parserOf(t.number()),
      tag: parserOf(t.list(t.string())),
      q: p.parseAsString,
    };
    const hook = probe(() => useQueryStates(schema));
    await event(() => hook.set((old) => ({ ...old, q: 'tea' })));
    expect(location.search).toMatch(/^\?page=5&n=007&.*q=tea/);
    expect({ ...hook.value }).toEqual({ page: 4, n: 7, tag: ['a', 'b'], q: 'tea' });
    expect(p.createSerializer(schema)('?page=5', { page: 4 })).toBe('?page=5');
  });

  test.each([
    [t.transform(t.number(), (n) => n - 1), 2],
    [t.transform(t.string(), (text) => text.length), 5],
    [t.transform(t.string(), (text) => text === 'yes'), true],
    [t.transform(t.choice('5px'), parseInt), 5],
  ])('a value that a transform would change is refused (%#)', (field, value) => {
    expect(() => linkFor(parserOf(field), value)).toThrow(/Cannot write "k".*z\.codec/);
  });

  test.runIf(t.codec)('a codec is run backwards to write', () => {
    const toCents = (euros) => Math.round(euros * 100);
    const cents = t.codec(t.number(), t.number(), toCents, (cents) => cents / 100);
    expect([linkFor(parserOf(cents), 500), valueAt(parserOf(cents), '?k=5')]).toEqual([
      '?k=5',
      500,
    ]);
    expect(valueAt(parserOf(cents), linkFor(parserOf(cents), 500.2))).toBe(500);
    expect(textFor(parserOf(t.object({ max: cents })), { max: 500 })).toBe('{"max":5}');
    const caught = parserOf(t.withFallback(cents, 500));
    expect(readLink(caught, '?k=5')).toEqual({ value: 500, reports: [] });
  });

  test('a list that is split at commas reads back', () => {
    expectRoundTrip(t.transform(t.string(), split), ['a', 'b']);
    expectRoundTrip(t.preprocess(split, t.list(t.string())), ['a', 'b,c']);
    expect(() => linkFor(parserOf(t.transform(t.string(), split)), ['a,b'])).toThrow('read back');
  });

  test.runIf(t.withFallback)('a fallback hides no valid value, and is for invalid ones', () => {
    const year = t.withFallback(t.optional(t.number()), undefined);
    expect(valueAt(parserOf(year), '?k=2024')).toBe(2024);
    expectRoundTrip(year, 2024);
    const page = parserOf(t.withFallback(t.positive(), 1));
    expect(['?k=5', '?k=1', ''].map((link) => readLink(page, link))).toEqual(
      [5, 1, 1].map((value) => ({ value, reports: [] })),
    );
    for (const text of ['0', 'x']) {
      expect(readLink(page, `?k=${text}`)).toMatchObject({ value: 1, reports: [{ text }] });
    }
    expect(() => linkFor(page, 0)).toThrow(/"k".*1/);
    const both = parserOf(t.withFallback(t.withDefault(t.positive(), 10), 1));
    expect([valueAt(both, ''), valueAt(both, '?k=0'), valueAt(both, '?k=x')]).toEqual([10, 1, 1]);
  });

  test('coercion makes nothing up', () => {
    expectRoundTrip(t.coerce('boolean'), false);
    expectRoundTrip(t.coerce('boolean'), true);
    expect(valueAt(parserOf(t.coerce('boolean')), '?k=false')).toBe(false);
    const isYes = parserOf(t.preprocess((text) => text === 'yes', t.boolean()));
    expect(() => linkFor(isYes, true)).toThrow('Cannot write');
    expect(valueAt(parserOf(t.coerce('string')), '')).toBe(null);
    expect(valueAt(parserOf(t.coerce('number')), '')).toBe(null);
  });

  test.each([
    ['?k=red', ['red']],
    ['?k=red&k=blue', ['red', 'blue']],
    ['?k[]=red', ['red']],
    ['?k[1]=blue&k[0]=red', ['red', 'blue']],
    ['?k=red,blue', ['red', 'blue']],
    ['?k=["red,blue","1"]', ['red,blue', '1']],
    ['?k=[new]', ['[new]']],
    ['?k=["red","bl', null],
  ])('a list reads %s', (link, expected) => {
    expect(valueAt(parserOf(t.list(t.string())), link)).toEqual(expected);
  });

  test('a repeated key is a list where a field takes one value or several', () => {
    const parser = parserOf(t.union(t.string(), t.list(t.string())));
    expect([valueAt(parser, '?k=a,b'), valueAt(parser, '?k=a&k=b')]).toEqual(['a,b', ['a', 'b']]);
    const objects = parserOf(t.list(t.object({ a: t.number(), b: t.date() })));
    const item = '{"a":1,"b":"2025-07-17"}';
    expect(valueAt(objects, `?k=${item}&k=${item}`)).toEqual(Array(2).fill({ a: 1, b: DAY }));
  });

  const TEXTS = [
    ...[
      '',
      'on',
      '1',
      '0',
      'TRUE',
      'no',
      '007',
      '+5',
      '1.0',
      '1.5',
      '-0',
      '1e3',
      '1,5',
      '５',
      '5.',
    ],
    ...['9007199254740993', '0x10', 'ASC', '%20asc', 'asc).', 'up', '2025-07-17', '2025/7/17 9:30'],
    ...['1,2', '1,x,3', '1,2,', 'asc,DESC', '1&k=2', '5?utm_source=a', 'null', '%2531'],
  ];
  const words = p.parseAsStringLiteral(['asc', 'desc']);

  test.each([
    ['text', t.string(), p.parseAsString],
    ['a number', t.number(), p.parseAsFloat],
    ['an integer', t.integer(), p.parseAsInteger],
    ['a boolean', t.boolean(), p.parseAsBoolean],
    ['a date', t.date(), p.parseAsIsoDateTime],
    ['a choice', t.choice('asc', 'desc'), words],
    ['a choice of numbers', t.union(t.literal(1), t.literal(5)), p.parseAsNumberLiteral([1, 5])],
    ['a list of numbers', t.list(t.number()), p.parseAsArrayOf(p.parseAsFloat)],
    ['a list of choices', t.list(t.choice('asc', 'desc')), p.parseAsArrayOf(words)],
  ])('%s reads as with the built-in parser', (_, field, builtIn) => {
    const parser = parserOf(t.optional(field));
    const readAll = (parser) => TEXTS.map((text) => [text, readLink(parser, `?k=${text}`)]);
    expect(readAll(parser)).toEqual(readAll(builtIn));
  });

  test('dates and bigints read back, wherever they are', () => {
    expectRoundTrip(t.object({ from: t.date(), note: t.string() }), {
      from: DAY,
      note: DAY.toJSON(),
    });
    expectRoundTrip(t.list(t.date()), [DAY]);
    expectRoundTrip(t.bigint(), 2n ** 70n);
    expectRoundTrip(t.record(t.tuple(t.bigint(), t.nullable(t.date()))), {
      a: [1n, DAY],
      b: [2n, null],
    });
    const shapes = t.union(
      t.object({ type: t.literal('day'), at: t.date() }),
      t.object({ type: t.literal('place'), at: t.string() }),
    );
    expectRoundTrip(t.list(shapes), [
      { type: 'day', at: DAY },
      { type: 'place', at: DAY.toJSON() },
    ]);
  });

  test('null is a value where the default is another', async () => {
    const age = parserOf(t.withDefault(t.nullable(t.number()), 18));
    const hook = probe(() => useQueryState('age', age));
    await event(() => hook.set(null));
    expect([hook.value, location.search]).toEqual([null, '?age=null']);
    await event(() => hook.set(18));
    expect([hook.value, location.search]).toEqual([18, '']);
    for (const value of [null, 'null'])
      expectRoundTrip(t.withDefault(t.nullable(t.string()), 'a'), value);
  });

  test('a default that changes is new for each load, and a mounted hook keeps its own', async () => {
    let today = 'monday';
    const day = parserOf(t.withDefault(t.string(), () => today));
    const schema = p.defineSchema({ day: day.withOptions({ filter: { label: 'Day' } }) });
    const load = p.createLoader(schema);
    const hook = probe(
      () => useQueryStates(schema),
      ({ day }) => day,
    );
    expect(load('').day).toBe('monday');

    today = 'tuesday';
    hook.rerender();
    expect([load('').day, day.parseServerSide(undefined), hook.shown]).toEqual([
      today,
      today,
      'monday',
    ]);
    expect(probe(() => useQueryStates(schema)).value.day).toBe('tuesday');
    expect(valueAt(day.withDefault('friday'), '')).toBe('friday');
    for (const value of ['tuesday', 'monday']) {
      await event(() => hook.set({ day: value }));
      expect([hook.shown, load(location.search).day]).toEqual([value, value]);
    }
    const filters = probe(() => useFilters(schema));
    await event(() => filters.value.reset());
    expect(location.search).toBe('');
  });

  test('a refusal gives only the real complaint', () => {
    for (const field of [t.positive(), t.union(t.literal('all'), t.positive())]) {
      expect(() => linkFor(parserOf(field), 0)).toThrow(
        /^\[tracked-params\] Cannot write "k": [^;]+$/,
      );
      expect(() => linkFor(parserOf(field), 0)).not.toThrow(/string/);
    }
  });

  // These are stored in users' links, so no row ever changes.
  test.each([
    [t.string(), '007', '007'],
    [t.trimmed(), ' a', ' a', 'a'],
    [t.number(), 1.5e21, '1.5e+21'],
    [t.number(), -0, '0', 0],
    [t.boolean(), false, 'false'],
    [t.date(), DAY, '2025-07-17T00:00:00.000Z'],
    [t.list(t.string()), ['a', ''], '["a",""]'],
    [t.list(t.number()), [], '[]'],
    [t.object({ a: t.list(t.number()) }), { a: [1, 2] }, '{"a":[1,2]}'],
    [t.union(t.boolean(), t.number()), 1, '1'],
    [t.union(t.number(), t.string()), '1', '1'],
    [t.transform(t.string(), Number), 5, '5'],
  ])('the text of a value is as released (%#)', (field, value, text, back = value) => {
    const parser = parserOf(field);
    expect([textFor(parser, value), valueAt(parser, linkFor(parser, value))]).toEqual([text, back]);
  });
});

describe('defineSchema', () => {
  test.each(Object.entries(libraries))('takes a read-only object of %s', (_, t) => {
    const schema = p.defineSchema(t.readonly(t.object({ page: t.withDefault(t.number(), 1) })));
    expect(['', '?page=2'].map((link) => p.createLoader(schema)(link).page)).toEqual([1, 2]);
  });

  test('takes validators beside parsers, and options for each key', async () => {
    startAt('?page=3&tags=a,b&search=old');
    const schema = p.defineSchema(
      { q: v.string(), page: z.number().catch(1), tags: p.parseAsArrayOf(p.parseAsString) },
      { fields: { q: { resets: ['page'], aliases: ['search'], limitUrlUpdates: p.debounce(20) } } },
    );
    const hook = probe(() => useQueryStates(schema));
    expect({ ...hook.value }).toEqual({ q: 'old', page: 3, tags: ['a', 'b'] });
    let landed;
    await event(() => (landed = hook.set({ q: 'tea' })));
    await landed;
    expect(location.search).toBe('?tags=a,b&q=tea');
  });

  test('extends a schema, with its prefix, names and options', () => {
    const base = p.defineSchema(z.object({ q: z.string(), page: z.number().default(1) }), {
      prefix: 'u.',
      urlKeys: { page: 'p' },
      clearOnDefault: false,
    });
    const sort = z.enum(['asc', 'desc']).default('asc');
    const more = p.defineSchema(
      { sort },
      { extends: base, fields: { sort: { resets: ['page'] } } },
    );
    const link = p.createSerializer(more);
    expect(link({ q: 'a', page: 2, sort: 'asc' })).toBe('?u.q=a&u.p=2&u.sort=asc');
    expect(link('?u.p=2', { sort: 'desc' })).toBe('?u.sort=desc');
    expect(Object.keys(base)).toEqual(['q', 'page']);
  });

  test.each([
    [() => p.defineSchema({ page: 1 }), /"page".*parseAsInteger/],
    [() => p.defineSchema({ tags: p.parseAsArrayOf }), /"tags".*a parser/],
    [() => p.defineSchema({ q: z.string() }, { fields: { qq: {} } }), /"qq".*one of q/],
    [() => p.defineSchema({}, { extends: { q: p.parseAsString } }), /no copy/],
    [() => p.defineSchema(z.object({}).transform(String)), /to its fields/],
    [() => p.defineSchema(libraries.ArkType.date()), /ArkType object/],
    [() => p.defineSchema(undefined), /for each key/],
  ])('says what it cannot take, and what to do (%#)', (define, message) => {
    expect(define).toThrow(message);
  });
});

test('a recursive field, and one of another library, are read', () => {
  const tree = z.object({
    at: z.date(),
    get children() {
      return z.array(tree);
    },
  });
  const value = { at: DAY, children: [{ at: DAY, children: [] }] };
  expect(valueAt(p.parseAsSchema(tree), linkFor(p.parseAsSchema(tree), value))).toEqual(value);

  const validate = (value) => ({ value: typeof value === 'number' ? value : 1 });
  const foreign = p.parseAsSchema({ '~standard': { version: 1, vendor: 'other', validate } });
  expect(['?k=5', '?k=x', ''].map((link) => valueAt(foreign, link))).toEqual([5, 1, 1]);
  expect(takeLogs()).toEqual([]);
});
