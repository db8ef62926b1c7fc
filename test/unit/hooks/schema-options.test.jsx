import { describe, expect, test, vi } from 'vitest';
import {
  createLoader,
  createSerializer,
  debounce,
  defaultRateLimit,
  nullable,
  parseAsInteger,
  parseAsString,
  useQueryState,
  useQueryStates,
} from 'tracked-params';
import { event, pass, probe, recordHistory, replace, startAt } from '../../support/probe.jsx';

const schema = {
  q: parseAsString.withDefault('').withOptions({ resets: ['page'], aliases: ['search', 's'] }),
  page: parseAsInteger.withDefault(1).withOptions({ resets: ['row'] }),
  row: parseAsInteger.withOptions({ resets: ['page'] }),
  age: nullable(parseAsInteger, 'any').withDefault(18),
};
const defaults = { q: '', page: 1, row: null, age: 18 };
const users = { prefix: 'users.', urlKeys: { page: 'p' } };

function mount(url, options, read = (values) => ({ ...values })) {
  startAt(url);
  return probe(() => useQueryStates(schema, options), read);
}

test.each([
  ['?search=old', {}, { q: 'old' }],
  ['?s=oldest&search=old', {}, { q: 'old' }],
  ['?search=old&q=', {}, { q: '' }],
  ['?age=any', {}, { age: null }],
  ['?age=0', {}, { age: 0 }],
  ['?page=9&users.p=2&users.search=a&q=b', users, { q: 'a', page: 2 }],
])('hook and loader read %s alike', (search, options, values) => {
  expect(mount(search, options).shown).toEqual({ ...defaults, ...values });
  expect(createLoader(schema, options)(search)).toEqual({ ...defaults, ...values });
});

test.each(
  [
    ['a change resets', '?q=a&page=3&x=1', { q: 'b' }, '?q=b&x=1'],
    ['clearing resets', '?q=a&page=3', { q: null }, ''],
    ['the same value does not', '?q=a&page=3', { q: 'a' }, '?q=a&page=3'],
    ['a value in the same call wins', '?q=a&page=3', { page: 5, q: 'b' }, '?q=b&page=5'],
    ['resets chain, and a cycle ends', '?q=a&page=3&row=2', { q: 'b' }, '?q=b'],
    ['a write removes aliases', '?search=a&s=b&page=3', { q: 'a' }, '?page=3&q=a'],
    ['so does clearing', '?search=a', { q: '' }, ''],
    ['another key’s write keeps them', '?search=a', { page: 2 }, '?search=a&page=2'],
    ['null is written as its token', '?x=1', { age: null }, '?x=1&age=any'],
    ['the default is not', '?age=any', { age: 18 }, ''],
    ['clearing all gives the defaults', '?age=any&search=a&x=1', null, '?x=1'],
    ['a prefix keeps apart', '?page=3&users.p=3', { q: 'b' }, '?page=3&users.q=b', users],
  ].map(([name, before, patch, after, options]) => ({ name, before, patch, after, options })),
)('hook and serializer write alike: $name', async ({ before, patch, after, options }) => {
  const { set } = mount(before, options);
  await event(() => set(patch));
  expect(location.search).toBe(after);
  expect(createSerializer(schema, options)(before, patch)).toBe(after);
});

test('two tables on one schema render apart', async () => {
  const orders = mount('/', { prefix: 'orders.' });
  const people = mount('/', { prefix: 'users.' });
  await event(() => people.set({ page: 2 }));
  expect([location.search, people.renders, orders.renders]).toEqual(['?users.page=2', 1, 0]);
});

test('a debounced change resets at once on screen, and in one history call', async () => {
  vi.useFakeTimers();
  const hook = mount('?page=3', { limitUrlUpdates: debounce(300) });
  const calls = recordHistory();
  for (const q of ['a', 'ab']) {
    await event(() => hook.set({ q }));
    await pass(200);
  }
  expect([hook.shown.page, calls]).toEqual([1, []]);
  await pass(100);
  expect(calls).toEqual([['replaceState', '?q=ab']]);
});

test('hurrying a debounced change along takes its reset with it', async () => {
  const hook = mount('?page=3', { limitUrlUpdates: debounce(30_000) });
  const calls = recordHistory();
  await event(() => hook.set({ q: 'a' }));
  await event(() => hook.set({ q: 'a' }, { limitUrlUpdates: defaultRateLimit }));
  expect(calls).toEqual([['replaceState', '?q=a']]);
});

test('a reader follows its aliases, and does not render when the value only moves', async () => {
  const hook = mount('?search=a', {}, (values) => values.q);
  await replace('?search=b');
  await replace('?q=b');
  expect([hook.shown, hook.renders]).toEqual(['b', 1]);
});

describe('with useQueryState', () => {
  test('resets clears the keys of that name', async () => {
    startAt('?search=a&page=3');
    const hook = probe(() => useQueryState('q', schema.q));
    await event(() => hook.set((old) => old + 'b'));
    expect(location.search).toBe('?q=ab');
  });

  test('a value that would read back as null is refused', () => {
    const hook = probe(() =>
      useQueryState('who', nullable(parseAsString, 'any').withDefault('me')),
    );
    expect(() => hook.set('any')).toThrow('Cannot write "who": "any" would read back as null');
  });
});
