// The tarball where the platform or the app's other packages are not the usual ones.
import { transformFileSync } from '@babel/core';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { run } from './consumer.js';
import { folderForTest } from './folder.js';

const RESULT = 'café au+lait|a=b|2 ?q=caf%C3%A9+au%2Blait&n=3 3\n';
const { tarball, app } = inject('installed');

test('it loads, reads and writes with no process global', () => {
  expect(run('node on-platform.mjs no-process', app)).toBe(RESULT);
});

test.each(['0.79.7', '0.89.1'])(
  'it works with the URLSearchParams of React Native %s',
  (version) => {
    const file = 'package/Libraries/Blob/URLSearchParams.js';
    run(`npm pack --prefer-offline react-native@${version}`, app);
    run(`tar -xzf react-native-${version}.tgz ${file}`, app);
    const plugins = ['@babel/plugin-transform-flow-strip-types'];
    writeFileSync(join(app, 'native.mjs'), transformFileSync(join(app, file), { plugins }).code);
    expect(run('node on-platform.mjs react-native', app)).toBe(RESULT);
  },
);

// Both need the shim, and Node finds no named exports in the first.
test.each(['16.8.0', '17.0.2'])('Node imports it beside React %s', (version) => {
  const folder = folderForTest();
  cpSync(join(app, 'render.cjs'), join(folder, 'render.cjs'));
  writeFileSync(join(folder, 'package.json'), '{}');
  run(`npm install --prefer-offline react@${version} react-dom@${version} "${tarball}"`, folder);
  // Their `react-dom/server` needs its extension.
  const script = readFileSync(join(app, 'by-import.mjs'), 'utf8');
  const others = ['testing', 'devtools', 'tanstack-table', 'adapters/react', 'adapters/custom'];
  writeFileSync(
    join(folder, 'by-import.mjs'),
    script.replace('dom/server', 'dom/server.js').replaceAll(/\* as (react|dom)/g, '$1') +
      others.map((entry) => `import 'tracked-params/${entry}';`).join(''),
  );
  expect(run('node by-import.mjs', folder)).toBe('a1 ?n=2 2\n');
});

test('npm installs it beside routers that no adapter supports', () => {
  const folder = folderForTest();
  const dependencies = {
    react: '18.2.0',
    'react-dom': '18.2.0',
    'react-router': '5.3.4',
    next: '13.5.7',
    '@tanstack/react-router': '1.100.0',
    '@react-navigation/core': '5.16.1',
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies }));
  run(`npm install --package-lock-only --prefer-offline "${tarball}"`, folder);
  expect(run('npm ls --package-lock-only --depth 0', folder)).toContain('tracked-params@');
});
