import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { newFolder } from '../../scripts/new-folder.js';
import { pack } from '../../scripts/pack.js';
import { installApp, run } from './consumer.js';

const RENDERED = 'a1 ?n=2 2\n';
const folders = [];
let tarball, app;

beforeAll(() => {
  tarball = pack();
  app = installApp(tarball);
  folders.push(dirname(tarball), app);
});
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

test.each(['by-import.mjs', 'by-require.cjs'])('the tarball runs %s', (file) => {
  expect(run(`node ${file}`, app)).toBe(RENDERED);
});

test('it runs under stock Jest', () => {
  expect(run('npx jest', app)).toMatch(/Tests: +2 passed, 2 total/);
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
  const root = join(app, 'node_modules/tracked-params/dist', format);
  const clients = readdirSync(root, { recursive: true }).filter(
    (file) =>
      /\.js$/.test(file) &&
      /^("use strict";\n)?'use client'/.test(readFileSync(join(root, file), 'utf8')),
  );
  expect(clients.sort()).toEqual([
    'adapters/expo-router/provider.js',
    'adapters/next/app/provider.js',
    'adapters/next/pages/provider.js',
    'adapters/react-navigation/provider.js',
    'adapters/react-router/provider.js',
    'adapters/tanstack-router/provider.js',
    'hooks/filters/use-filters.js',
    'hooks/settled/use-settled.js',
    'hooks/sync/use-query-sync.js',
    'hooks/table/use-table-params.js',
    'hooks/url-state/use-url-state.js',
    'hooks/use-href.js',
    'hooks/use-query-params.js',
    'hooks/use-query-ready.js',
    'hooks/use-query-state.js',
    'hooks/use-query-states.js',
    'hooks/use-remembered.js',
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

test('it installs from a git URL', () => {
  const repository = newFolder();
  folders.push(repository);
  for (const file of run('git ls-files --cached --others --exclude-standard').trim().split('\n')) {
    if (!file.startsWith('test/')) cpSync(file, join(repository, file));
  }
  const git = 'git -c user.name=test -c user.email=test@example.com';
  run(`git init -q && git add . && ${git} commit -qm Test`, repository);
  const gitApp = installApp(`git+${pathToFileURL(repository)}`);
  folders.push(gitApp);
  expect(run('node by-import.mjs', gitApp)).toBe(RENDERED);
});
