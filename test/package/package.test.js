import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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

test('the server entry loads where React has no hooks', () => {
  const script = "console.log(require('tracked-params/server').parseAsInteger.parse('7'))";
  expect(run(`node --no-warnings -C react-server -e "${script}"`, app)).toContain('7');
});

test('publint and are-the-types-wrong find nothing', () => {
  expect(run(`npx publint run --strict "${tarball}"`)).toContain('All good');
  expect(run(`npx attw --no-definitely-typed "${tarball}"`)).toContain('No problems found');
});

const filesOf = (build) =>
  readdirSync(join(shipped, 'dist', build), { recursive: true }).filter((it) => /\.js$/.test(it));
const codeOf = (build, file) => readFileSync(join(shipped, 'dist', build, file), 'utf8');
const isClient = (code) => /^("use strict";\n)?"use client"/.test(code);

test('for bundlers, only hooks and providers are client modules', () => {
  const clients = filesOf('esm').filter((file) => isClient(codeOf('esm', file)));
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
    'hooks/idle/idle-wait.js',
    'hooks/pending/use-query-pending.js',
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
    'react/deferred/query-deferred.js',
    'react/delivery/query-transitions.js',
    'react/provider/own-links.js',
    'react/provider/query-provider.js',
    'testing/provider.js',
  ]);
});

test.each(['node', 'cjs'])(
  'in the %s build, hooks are in client files, and parsers are not',
  (build) => {
    const fileWith = (text) =>
      filesOf(build)
        .map((file) => codeOf(build, file))
        .find((code) => code.includes(text));
    const names = [
      'useQueryState',
      'QueryDeferred',
      'createLoader',
      'parseAsArrayOf',
      'debounce = ',
      'whenIdle = ',
      'createWait',
    ];
    const isClients = names.map((name) =>
      isClient(fileWith(/=/.test(name) ? name : `function ${name}(`)),
    );
    expect(isClients).toEqual([true, true, false, false, false, false, true]);
  },
);

test('the package has under 550 files, and no script that npm runs on installing it', () => {
  expect(run(`tar -tzf "${tarball}"`).trim().split('\n').length).toBeLessThan(550);
  const { scripts } = JSON.parse(readFileSync(join(shipped, 'package.json'), 'utf8'));
  expect(
    Object.keys(scripts).filter((name) => /^(prepare|(pre|post)?install)$/.test(name)),
  ).toEqual([]);
});

test('two entries share one store, even if one is imported and the other required', () => {
  const script = [
    "import { createRequire } from 'node:module';",
    "import { createElement } from 'react';",
    "import { renderToString } from 'react-dom/server';",
    "import { useQueryState } from 'tracked-params';",
    "const { QueryTestingProvider } = createRequire(process.cwd() + '/')('tracked-params/testing');",
    "const page = createElement(() => useQueryState('q')[0]);",
    "console.log(renderToString(createElement(QueryTestingProvider, { searchParams: '?q=tea' }, page)));",
  ].join(' ');
  expect(run(`node --input-type=module -e "${script}"`, app)).toBe('tea\n');
});

test('a stack trace leads to the line of the source that threw', () => {
  const script =
    "const p = require('tracked-params/server'); p.createSerializer({ n: p.parseAsInteger })({ n: Infinity })";
  expect(() => run(`node --enable-source-maps -e "${script}"`, app)).toThrow(
    /tracked-params\/src\/schema\/writing\/write-values\.ts:\d+\n +throw new Error/,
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
