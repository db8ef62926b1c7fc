// Rows of the guide from nuqs, on both libraries, so that the guide stays true of each.
import * as nuqs from 'nuqs/server';
import { expect, test, vi } from 'vitest';
import * as ours from 'tracked-params/server';
import { takeLogs } from '../../support/console.js';

const list = (library) => library.parseAsArrayOf(library.parseAsInteger);
const load = (library, k, search, options) => library.createLoader({ k })(search, options).k;
const write = (library, k, value) => library.createSerializer({ k })({ k: value });

function outcome(run, library) {
  try {
    return run(library);
  } catch {
    return 'throws';
  } finally {
    takeLogs();
  }
}

test.each([
  ['a final comma', (l) => load(l, list(l), '?k=1,2,', { strict: true }), [1, 2], [1, 2]],
  ['a bad item', (l) => load(l, list(l), '?k=1,x', { strict: true }), [1], 'throws'],
  ['only bad items', (l) => load(l, list(l).withDefault([7]), '?k=x'), [], [7]],
  [
    'an empty repeated key',
    (l) => write(l, l.parseAsNativeArrayOf(l.parseAsString).withDefault(['a']), []),
    '?k=',
    '?k=%2500',
  ],
  ['an empty boolean', (l) => load(l, l.parseAsBoolean.withDefault(true), '?k='), false, true],
  ['serialize([])', (l) => l.parseAsNativeArrayOf(l.parseAsString).serialize([]), [], ['%00']],
  ['parse([])', (l) => l.parseAsNativeArrayOf(l.parseAsString).parse([]), null, []],
  [
    'an empty repeated key that is not cleared',
    (l) =>
      write(l, l.parseAsNativeArrayOf(l.parseAsString).withOptions({ clearOnDefault: false }), []),
    '?k=',
    '?k=%2500',
  ],
  [
    'escapes',
    (l) => write(l, l.parseAsString, '$;=?\\|^é'),
    '?k=$;=?\\|^é',
    '?k=%24%3B%3D%3F%5C%7C%5E%C3%A9',
  ],
])('%s', (_, run, inNuqs, here) => {
  expect([outcome(run, nuqs), outcome(run, ours)]).toEqual([inNuqs, here]);
});

test('with React mocked by `cache` alone, the cache gives one object for one input', async () => {
  vi.resetModules();
  vi.doMock('react', () => ({ cache: (create) => vi.fn().mockReturnValue(create()) }));
  const { createSearchParamsCache, parseAsInteger } = await import('tracked-params/server');
  const cache = createSearchParamsCache({ page: parseAsInteger });
  const first = cache.parse({ page: '2' });
  expect(first).toEqual({ page: 2 });
  expect(cache.parse({ page: '2' })).toBe(first);
});
