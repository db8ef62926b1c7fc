// Makes two copies of the suite and of its apps. In one, `nuqs` is the real package, from the folders
// above. In the other, it is our tarball, installed under that name.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pack } from '../../scripts/pack.js';

const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };

function run(command, cwd) {
  console.log(`${cwd}: ${command}`);
  execSync(command, { cwd, env, stdio: 'inherit' });
}

function copy(from, parts, tarball) {
  rmSync(`${from}/copy`, { recursive: true, force: true });
  return ['real', 'ours'].map((name) => {
    const to = `${from}/copy/${name}`;
    for (const part of parts) cpSync(`${from}/${part}`, `${to}/${part}`, { recursive: true });
    writeFileSync(`${to}/package.json`, '{ "type": "module" }');
    // Without its peers, which must be the ones above.
    const flags = '--legacy-peer-deps --prefer-offline --loglevel error';
    if (name === 'ours') run(`npm install ${flags} "nuqs@file:${tarball}"`, to);
    return to;
  });
}

const tarball = pack();
const root = process.cwd();
for (const folder of copy('test/nuqs', ['suite'], tarball)) {
  run(`node "${root}/node_modules/vitest/vitest.mjs" run`, `${folder}/suite`);
  run(`node "${root}/node_modules/typescript/bin/tsc"`, `${folder}/suite`);
}

if (!existsSync('test/apps/node_modules')) run('npm ci --loglevel error', 'test/apps');
for (const folder of copy('test/apps/nuqs', ['screen.jsx', 'next', 'vite'], tarball)) {
  const bin = `${root}/test/apps/node_modules/.bin`;
  run(`"${bin}/vite" build --logLevel error`, `${folder}/vite`);
  run(`"${bin}/next" build`, `${folder}/next`);
}
rmSync(dirname(tarball), { recursive: true });
