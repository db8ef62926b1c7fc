import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  parseAsInteger,
  parseAsString,
  queryStore,
  useFilters,
  useQueryStates,
} from 'tracked-params';
import * as server from 'tracked-params/server';
import { takeLogs } from '../../support/console.js';
import { event, probe, recordHistory, startAt } from '../../support/probe.jsx';

const users = server.defineSchema(
  {
    q: parseAsString.withOptions({
      aliases: ['s'],
      resets: ['page', 'row'],
      filter: { label: 'Q' },
    }),
    page: parseAsInteger.withDefault(1),
  },
  { prefix: 'users.', urlKeys: { page: 'p' }, history: 'push', clearOnDefault: false },
);

test('every reader names its keys alike', () => {
  const link = '?users.s=ada&users.p=2&page=9';
  const values = { q: 'ada', page: 2 };
  startAt(link);
  expect({ ...probe(() => useQueryStates(users)).value }).toEqual(values);
  expect(probe(() => useFilters(users)).value.active).toMatchObject([{ key: 'q', value: 'ada' }]);
  expect(queryStore.read(users)).toEqual(values);
  expect(server.createLoader(users)(link)).toEqual(values);
  expect(server.createSearchParamsCache(users).parse(link)).toEqual(values);
  expect(server.createStandardSchemaV1(users)['~standard'].validate(link)).toEqual({
    value: values,
  });
});

test.each([
  [{ q: 'b' }, '?row=1&users.q=b'],
  [{ page: 1 }, '?users.p=1&users.row=1&row=1'],
])('every writer sets %j alike, with its options', async (patch, after) => {
  const before = '?users.p=2&users.row=1&row=1';
  expect(server.createSerializer(users)(before, patch)).toBe(after);
  const { set } = probe(() => useQueryStates(users));
  const calls = recordHistory();
  for (const write of [set, (patch) => queryStore.write(users, patch)]) {
    await event(() => startAt(before));
    await event(() => write(patch));
    expect(calls.at(-1)).toEqual(['pushState', after]);
  }
});

test('a hook’s options beat the schema’s, and its prefix goes in front', async () => {
  const { set } = probe(() => useQueryStates(users, { history: 'replace', prefix: 'a.' }));
  const calls = recordHistory();
  await event(() => set({ page: 2 }));
  expect(calls).toEqual([['replaceState', '?a.users.p=2']]);
});

test('it carries track', () => {
  const schema = server.defineSchema({ q: parseAsString }, { track: 'all' });
  expect(structuredClone(probe(() => useQueryStates(schema)).value)).toEqual({ q: null });
});

test('queryStore takes an updater, resolves to the query, and throws for a bad value', async () => {
  expect(String(await queryStore.write(users, ({ page }) => ({ page: page + 1 })))).toBe(
    'users.p=2',
  );
  expect(() => queryStore.write(users, { page: Infinity })).toThrow('Cannot write "users.p"');
});

describe.each(
  Object.entries({
    Zod: z.object({
      q: z.string().default(''),
      page: z.number().int().min(1).catch(1),
      isOpen: z.boolean().optional(),
      sort: z.enum(['asc', 'desc']),
      ids: z.array(z.number()).default([]),
    }),
    Valibot: v.object({
      q: v.optional(v.string(), ''),
      page: v.fallback(v.pipe(v.number(), v.integer(), v.minValue(1)), 1),
      isOpen: v.optional(v.boolean()),
      sort: v.picklist(['asc', 'desc']),
      ids: v.optional(v.array(v.number()), []),
    }),
  }),
)('from a %s object', (_, object) => {
  const schema = server.defineSchema(object, { prefix: 't.' });
  const [load, link] = [server.createLoader(schema), server.createSerializer(schema)];
  const defaults = { q: '', page: 1, isOpen: null, sort: null, ids: [] };

  test('each field is a key with its own default and type', () => {
    const values = { q: '007', page: 5, isOpen: false, sort: 'asc', ids: [1, 2] };
    expect([load(''), load('t.page=1'), link(defaults)]).toEqual([defaults, defaults, '']);
    expect(link(values)).toMatch(/^\?t\.q=007&t\.page=5&t\.isOpen=false&t\.sort=asc&t\.ids=/);
    expect(load(link(values))).toEqual(values);
  });

  test('one bad key spoils no other', () => {
    expect(load('?t.page=0&t.sort=up&t.q=tea')).toEqual({ ...defaults, q: 'tea' });
    expect(takeLogs()).toEqual([
      expect.stringContaining('"t.page"'),
      expect.stringContaining('"t.sort"'),
    ]);
  });
});

test('a validator that is no object is refused', () => {
  expect(() => server.defineSchema(z.string())).toThrow('a Zod or Valibot object');
});

describe('defineParsers', () => {
  const { defineParsers, defineSchema, createLoader, createSerializer } = server;
  const parsers = { q: parseAsString, page: parseAsInteger.withDefault(1) };
  const options = { prefix: 't.', urlKeys: { page: 'p' }, fields: { q: { resets: ['page'] } } };

  test('takes the options of defineSchema, and each extends the other', () => {
    const schema = defineParsers(parsers, options);
    expect(schema).toEqual(defineSchema(parsers, options));
    expect(createSerializer(schema)('?t.p=3', { q: 'tea' })).toBe('?t.q=tea');
    const wider = defineSchema({ size: z.number() }, { extends: schema });
    const widest = defineParsers({ sort: parseAsString }, { extends: wider });
    expect(createLoader(widest)('?t.p=2&t.size=5&t.sort=a')).toEqual({
      q: null,
      page: 2,
      size: 5,
      sort: 'a',
    });
  });

  test.each([
    [{ page: z.number() }, /"page" is no parser.*defineSchema/],
    [{ page: v.number() }, /"page" is no parser.*defineSchema/],
    [{ page: undefined }, /"page" is no parser/],
    [z.object({ page: z.number() }), /takes parsers.*defineSchema/],
  ])('refuses a validator, which it would misread %#', (given, message) => {
    expect(() => defineParsers(given)).toThrow(message);
  });
});
