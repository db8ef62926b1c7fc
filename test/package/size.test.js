import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, esmExternalRequirePlugin } from 'vite';
import { expect, test } from 'vitest';
import { folderForTest } from './folder.js';

const from = (path, names) =>
  `export { ${names} } from ${JSON.stringify(join(process.cwd(), path))};`;
const ours = (names, entry = 'index') => from(`dist/esm/entries/${entry}.js`, names);
const nuqs = (names, entry = 'index') => from(`node_modules/nuqs/dist/${entry}.js`, names);

/** A production bundle of these exports: minified, with the shim, without React or a router. */
async function bundle(code) {
  const input = join(folderForTest(), 'entry.js');
  writeFileSync(input, code);
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [esmExternalRequirePlugin({ external: ['react'] })],
    build: {
      write: false,
      rolldownOptions: {
        input,
        external: /^(next\/|react-router|@tanstack\/)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  return output[0];
}

const sizeOf = async (code) => gzipSync((await bundle(code)).code, { level: 9 }).length;

const ONE_HOOK = 'useQueryStates, parseAsInteger';
const AN_APP =
  'useQueryState, useQueryStates, parseAsString, parseAsInteger, parseAsBoolean, parseAsArrayOf';

/** The same imports from both. */
const withAdapter = (entry, theirs = entry) => [
  ours(AN_APP) + ours('NuqsAdapter', `adapters/${entry}`),
  nuqs(AN_APP) + nuqs('NuqsAdapter', `adapters/${theirs}`),
];

test.each([
  ['useQueryParams', 7790, ours('useQueryParams')],
  // nuqs cannot do without an adapter.
  ['one typed hook', 11080, ours(ONE_HOOK), nuqs(ONE_HOOK) + nuqs('NuqsAdapter', 'adapters/react')],
  ['plain React', 14890, ...withAdapter('react')],
  ['Next, App Router', 21480, ...withAdapter('next/app')],
  ['Next, Pages Router', 21950, ...withAdapter('next/pages')],
  ['React Router', 24040, ...withAdapter('react-router', 'react-router/v7')],
  ['TanStack Router', 20320, ...withAdapter('tanstack-router')],
])('%s is at most %i bytes', async (name, ceiling, code, peer) => {
  const bytes = await sizeOf(code);
  console.log(`${name}: ${bytes} bytes${peer ? `, and nuqs ${await sizeOf(peer)}` : ''}`);
  expect(bytes).toBeLessThanOrEqual(ceiling);
});

// What each adds to an app that has the typed hooks and their provider, in bytes.
test.each([
  ['QueryDeferred', 2740],
  ['useDerived', 760],
  ['useSettled', 1570],
  ['useHref', 1120],
  ['useQueryPending', 620],
  ['whenIdle', 690],
  ['useFilters', 480],
  ['useQuerySync', 1790],
  ['useUrlState', 2450],
  ['useRemembered', 1190],
  ['defineSchema', 7460],
  ['useTableParams', 4180, 'tanstack-table'],
  ['useSearchParams', 4110, 'adapters/react-router'],
  ['useSearchParams', 2780, 'adapters/next/app'],
])('%s adds at most %i bytes', async (name, ceiling, entry = 'index') => {
  const app = ours(AN_APP) + ours('QueryProvider', entry.startsWith('adapters') ? entry : 'index');
  const bytes = (await sizeOf(app + ours(name, entry))) - (await sizeOf(app));
  console.log(`${name} of ${entry} adds: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(ceiling);
});

test('no production bundle has diagnostics, or a check for a router’s undocumented parts', async () => {
  const adapters = ['next/app', 'next/pages', 'react-router', 'tanstack-router'];
  const everything = ['index', 'debug', 'tanstack-table']
    .map(
      (entry) =>
        `export * from ${JSON.stringify(join(process.cwd(), `dist/esm/entries/${entry}.js`))};`,
    )
    .join('');
  for (const entry of adapters) {
    const { code, modules } = await bundle(everything + ours('NuqsAdapter', `adapters/${entry}`));
    const shipped = Object.keys(modules).filter((path) => modules[path].renderedLength);
    expect(shipped.filter((path) => path.endsWith('provider.js'))).not.toEqual([]);
    expect(
      shipped.filter((path) =>
        /(parts|stream|checks|log|diagnostics|readers|internals|commits|check)\.js$/.test(path),
      ),
    ).toEqual([]);
    expect(code).not.toMatch(/NODE_ENV|was dropped/);
  }
});

test('an app ships only the features that it imports', async () => {
  const features =
    /nuqs|deferred|follower|derived|idle|use-query-pending|validators|transitions|defining|settled|href|retain|remembered|table|filters|url-state|draft|like|query-sync|reconcile|provider|dates|lists|loader/;
  const shipped = async (names) =>
    Object.entries((await bundle(ours(names))).modules)
      .filter(([, module]) => module.renderedLength)
      .map(([path]) => path.split('dist/esm/')[1] ?? '')
      .filter((path) => features.test(path))
      .sort();
  expect(await shipped('useQueryParams, useQueryState, useQueryStates')).toEqual([]);
  expect(await shipped('useFilters')).toEqual([
    'hooks/filters/filters-lens.js',
    'hooks/filters/use-filters.js',
  ]);
});

test('the devtools leave under 200 bytes in a production bundle, and render nothing', async () => {
  const { code } = await bundle(ours('QueryDevtools, QueryDevtoolsPanel', 'devtools'));
  expect(code.length).toBeLessThan(200);
  // A data URL can import no package, and this one uses nothing of React.
  const alone = code.replace('import"react";', '');
  const shipped = await import(`data:text/javascript,${encodeURIComponent(alone)}`);
  expect([shipped.QueryDevtools({}), shipped.QueryDevtoolsPanel({})]).toEqual([null, null]);
});

test.each(['react-router', 'next/app'])(
  'the adapter for %s ships useSearchParams only to those who import it',
  async (entry) => {
    const has = async (names) => {
      const { modules } = await bundle(ours(names, `adapters/${entry}`));
      return Object.keys(modules).some(
        (path) => /search-params/.test(path) && modules[path].renderedLength,
      );
    };
    expect([await has('QueryProvider'), await has('useSearchParams')]).toEqual([false, true]);
  },
);
