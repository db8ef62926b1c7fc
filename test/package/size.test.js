import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundle, BUNDLERS, nuqs, ours } from './bundle.js';

const sizeOf = async (...args) => gzipSync((await bundle(...args)).code, { level: 9 }).length;

const ONE_HOOK = 'useQueryStates, parseAsInteger';
const AN_APP =
  'useQueryState, useQueryStates, parseAsString, parseAsInteger, parseAsBoolean, parseAsArrayOf';

/** The same imports from both. */
const withAdapter = (entry, theirs = entry) => [
  ours(AN_APP) + ours('NuqsAdapter', `adapters/${entry}`),
  nuqs(AN_APP) + nuqs('NuqsAdapter', `adapters/${theirs}`),
];

// The ceilings are for Vite, esbuild and webpack. All leave 3% of room.
test.each([
  ['useQueryParams', [8820, 9840, 8990], ours('useQueryParams')],
  // nuqs cannot do without an adapter.
  [
    'one typed hook',
    [13780, 15080, 13880],
    ours(ONE_HOOK),
    nuqs(ONE_HOOK) + nuqs('NuqsAdapter', 'adapters/react'),
  ],
  ['plain React', [18500, 20040, 18720], ...withAdapter('react')],
  ['Next, App Router', [26020, 28200, 26230], ...withAdapter('next/app')],
  ['Next, Pages Router', [26710, 28730, 26810], ...withAdapter('next/pages')],
  ['React Router', [28960, 31160, 29060], ...withAdapter('react-router', 'react-router/v7')],
  ['TanStack Router', [25970, 27970, 26130], ...withAdapter('tanstack-router')],
])('%s is at most %j bytes', async (name, ceilings, code, peer) => {
  if (peer) console.log(`${name}, on nuqs under Vite: ${await sizeOf(peer)} bytes`);
  for (const [at, bundler] of BUNDLERS.entries()) {
    const bytes = await sizeOf(code, bundler);
    console.log(`${name}, under ${bundler}: ${bytes} bytes`);
    expect(bytes, bundler).toBeLessThanOrEqual(ceilings[at]);
  }
});

// What each adds to an app that has the typed hooks and their provider, in bytes.
test.each([
  ['QueryDeferred', 3150],
  ['useDerived', 750],
  ['useSettled', 1800],
  ['useHref', 1170],
  ['useQueryPending', 670],
  ['whenIdle', 970],
  ['useFilters', 460],
  ['useQuerySync', 1960],
  ['useUrlState', 2310],
  ['useRemembered', 1460],
  ['defineParsers', 480],
  ['defineSchema', 9590],
  ['useTableParams', 7220, 'tanstack-table'],
  ['useSearchParams', 4290, 'adapters/react-router'],
  ['useSearchParams', 3080, 'adapters/next/app'],
])('%s adds at most %i bytes', async (name, ceiling, entry = 'index') => {
  const app = ours(AN_APP) + ours('QueryProvider', entry.startsWith('adapters') ? entry : 'index');
  const bytes = (await sizeOf(app + ours(name, entry))) - (await sizeOf(app));
  console.log(`${name} of ${entry} adds: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(ceiling);
});

test('an app ships only the features that it imports', async () => {
  const features =
    /nuqs|deferred|follower|derived|idle|use-query-pending|validators|transitions|defining|settled|href|retain|remembered|table|filters|url-state|like|query-sync|reconcile|provider(?!\/(report|scope)\.js)|dates|lists|loader/;
  const shipped = async (names) =>
    (await bundle(ours(names))).files
      .map((path) => path.split('dist/esm/')[1] ?? '')
      .filter((path) => features.test(path))
      .sort();
  expect(await shipped('useQueryParams, useQueryState, useQueryStates')).toEqual([]);
  expect(await shipped('useFilters')).toEqual([
    'hooks/filters/filters-lens.js',
    'hooks/filters/use-filters.js',
  ]);
});

test.each(['react-router', 'next/app'])(
  'the adapter for %s ships useSearchParams only to those who import it',
  async (entry) => {
    const has = async (names) => {
      const { files } = await bundle(ours(names, `adapters/${entry}`));
      return files.some((path) => /search-params/.test(path));
    };
    expect([await has('QueryProvider'), await has('useSearchParams')]).toEqual([false, true]);
  },
);
