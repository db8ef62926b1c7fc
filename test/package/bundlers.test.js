// The tarball under webpack, which fails a build for an import that a package does not export.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, inject, test } from 'vitest';
import webpack from 'webpack';
import { folderForTest } from './folder.js';

const { app } = inject('installed');

test('an app builds on a React Router without its UNSAFE_ exports, and ships only what it uses', async () => {
  const folder = folderForTest();
  const router = join(folder, 'router.mjs');
  writeFileSync(
    router,
    `export { createPath, useInRouterContext, useLocation, useNavigate } from 'real-router';
     export const unused = () => 'an export that nobody imports';`,
  );
  mkdirSync(join(app, 'webpack'), { recursive: true });
  const entry = join(app, 'webpack/entry.mjs');
  writeFileSync(
    entry,
    `import * as all from 'tracked-params/adapters/react-router'; window.all = all;`,
  );
  const stats = await promisify(webpack)({
    mode: 'production',
    entry,
    output: { path: folder },
    externals: { 'real-router': 'Router', react: 'React' },
    resolve: { alias: { 'react-router': router } },
  });
  expect(stats.compilation.errors.map(String)).toEqual([]);
  const code = readFileSync(join(folder, 'main.js'), 'utf8');
  expect([code.includes('found no router'), code.includes('nobody imports')]).toEqual([
    true,
    false,
  ]);
});
