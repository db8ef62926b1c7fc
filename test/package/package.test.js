import { cpSync, readdirSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { installApp, run } from './consumer.js';
import { folderForTest } from './folder.js';

const RENDERED = 'a1 ?n=2 2\n';
const { tarball, app } = inject('installed');
const shipped = join(app, 'node_modules/tracked-params');

test.each(['by-import.mjs', 'by-require.cjs'])('the tarball runs %s', (file) => {
  expect(run(`node ${file}`, app)).toBe(RENDERED);
});

test('it runs under stock Jest', () => {
  expect(run('npx jest hooks.spec.js', app)).toMatch(/Tests: +2 passed, 2 total/);
});

test('a package that exports what it builds on ours can emit its types', () => {
  const tsc = join(process.cwd(), 'node_modules/typescript/bin/tsc');
  const flags = '--strict --declaration --emitDeclarationOnly --module nodenext --outDir types';
  expect(run(`node "${tsc}" ${flags} library.mts`, app)).toBe('');
});

test('the server entry loads where React has no hooks', () => {
  const script = "console.log(require('tracked-params/server').parseAsInteger.parse('7'))";
  expect(run(`node --no-warnings -C react-server -e "${script}"`, app)).toContain('7');
});

test('publint and are-the-types-wrong find nothing', () => {
  expect(run(`npx publint run --strict "${tarball}"`)).toContain('All good');
  expect(run(`npx attw --no-definitely-typed "${tarball}"`)).toContain('No problems found');
});

test.each(['esm', 'cjs'])('in %s, only hooks and providers are client modules', (format) => {
  const root = join(shipped, 'dist', format);
  const clients = readdirSync(root, { recursive: true }).filter(
    (file) =>
      /\.js$/.test(file) &&
      /^("use strict";\n)?"use client"/.test(readFileSync(join(root, file), 'utf8')),
  );
  expect(clients.sort()).toEqual([
    'adapters/expo-router/provider.js',
    'adapters/next/app/provider.js',
    'adapters/next/app/use-search-params.js',
    'adapters/next/pages/provider.js',
    'adapters/react-navigation/provider.js',
    'adapters/react-router/provider.js',
    'adapters/react-router/search-params/use-search-params.js',
    'adapters/tanstack-router/provider.js',
    'devtools/components.js',
    'hooks/derived/use-derived.js',
    'hooks/filters/use-filters.js',
    'hooks/href/use-href.js',
    'hooks/remembered/use-remembered.js',
    'hooks/settled/use-settled.js',
    'hooks/sync/use-query-sync.js',
    'hooks/table/use-table-params.js',
    'hooks/url-state/use-url-state.js',
    'hooks/use-query-params.js',
    'hooks/use-query-ready.js',
    'hooks/use-query-state.js',
    'hooks/use-query-states.js',
    'nuqs/custom.js',
    'nuqs/next-app.js',
    'nuqs/next-pages.js',
    'nuqs/next.js',
    'nuqs/react-router.js',
    'nuqs/react.js',
    'nuqs/tanstack-router.js',
    'nuqs/testing.js',
    'react/query-provider.js',
    'react/transitions.js',
    'testing/provider.js',
  ]);
});

// Entries only re-export.
test('each module and declaration has a map to its source, which is shipped', () => {
  const built = readdirSync(shipped, { recursive: true })
    .filter((file) => /^dist.*\.(js|d\.ts)$/.test(file) && !/entries|_virtual/.test(file))
    .filter((file) => readFileSync(join(shipped, file), 'utf8').trim() !== 'export { };');
  const sourceOf = (file) => {
    const folder = join(shipped, dirname(file));
    const [, map] = readFileSync(join(shipped, file), 'utf8').match(/sourceMappingURL=(.*)/);
    const source = join(folder, JSON.parse(readFileSync(join(folder, map), 'utf8')).sources[0]);
    return existsSync(source) && relative(shipped, source);
  };
  expect(built).toContain('dist/cjs/hooks/use-query-params.d.ts');
  expect(built.map(sourceOf)).toEqual(
    built.map((file) => file.replace(/^dist\/\w+(.*?)\.(js|d\.ts)$/, 'src$1.ts')),
  );
});

test('a stack trace leads to the line of the source that threw', () => {
  const script =
    "const p = require('tracked-params/server'); p.createSerializer({ n: p.parseAsInteger })({ n: NaN })";
  expect(() => run(`node --enable-source-maps -e "${script}"`, app)).toThrow(
    /tracked-params\/src\/schema\/write\.ts:\d+\n +throw new Error/,
  );
});

test('it installs from a git URL', () => {
  const repository = folderForTest();
  for (const file of run('git ls-files --cached --others --exclude-standard').trim().split('\n')) {
    if (!file.startsWith('test/')) cpSync(file, join(repository, file));
  }
  const git = 'git -c user.name=test -c user.email=test@example.com';
  run(`git init -q && git add . && ${git} commit -qm Test`, repository);
  const gitApp = folderForTest();
  installApp(`git+${pathToFileURL(repository)}`, gitApp, '--omit=dev');
  expect(run('node by-import.mjs', gitApp)).toBe(RENDERED);
});
