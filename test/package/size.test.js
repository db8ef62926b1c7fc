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

// The ceilings are for Vite, esbuild and webpack.
test.each([
  ['useQueryParams', [7830, 8780, 8000], ours('useQueryParams')],
  // nuqs cannot do without an adapter.
  [
    'one typed hook',
    [11180, 12350, 11300],
    ours(ONE_HOOK),
    nuqs(ONE_HOOK) + nuqs('NuqsAdapter', 'adapters/react'),
  ],
  ['plain React', [15030, 16390, 15250], ...withAdapter('react')],
  ['Next, App Router', [21630, 23550, 21810], ...withAdapter('next/app')],
  ['Next, Pages Router', [22060, 23890, 22180], ...withAdapter('next/pages')],
  ['React Router', [24190, 26150, 24470], ...withAdapter('react-router', 'react-router/v7')],
  ['TanStack Router', [20470, 22200, 20620], ...withAdapter('tanstack-router')],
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
  ['QueryDeferred', 2860],
  ['useDerived', 760],
  ['useSettled', 1570],
  ['useHref', 1120],
  ['useQueryPending', 620],
  ['whenIdle', 790],
  ['useFilters', 480],
  ['useQuerySync', 1790],
  ['useUrlState', 2450],
  ['useRemembered', 1190],
  ['defineParsers', 560],
  ['defineSchema', 7460],
  ['useTableParams', 4180, 'tanstack-table'],
  ['useSearchParams', 4290, 'adapters/react-router'],
  ['useSearchParams', 2940, 'adapters/next/app'],
])('%s adds at most %i bytes', async (name, ceiling, entry = 'index') => {
  const app = ours(AN_APP) + ours('QueryProvider', entry.startsWith('adapters') ? entry : 'index');
  const bytes = (await sizeOf(app + ours(name, entry))) - (await sizeOf(app));
  console.log(`${name} of ${entry} adds: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(ceiling);
});

test('an app ships only the features that it imports', async () => {
  const features =
    /nuqs|deferred|follower|derived|idle|use-query-pending|validators|transitions|defining|settled|href|retain|remembered|table|filters|url-state|draft|like|query-sync|reconcile|provider(?!\/(report|scope)\.js)|dates|lists|loader/;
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
