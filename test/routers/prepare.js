// Installs the packed tarball in the test apps, and builds them.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { pack } from '../../scripts/pack.js';
import { neededServers } from './apps.js';

const remove = (path) => rmSync(`test/apps/${path}`, { recursive: true, force: true });

function run(command, folder, env) {
  console.log(`${folder}: ${command}`);
  execSync(command, {
    cwd: `test/apps/${folder}`,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

// The folders that lend their packages to the Vite app, and those whose apps build by themselves.
const lenders = ['react-router-6', 'react-router-8'];
const builders = ['.', 'oldest', 'next-15', 'remix', 'tanstack-start', 'expo'];

const tarball = pack();
for (const folder of [...builders, ...lenders]) {
  if (!existsSync(`test/apps/${folder}/node_modules`)) run('npm ci --loglevel error', folder);
}
for (const folder of builders) {
  remove(`${folder}/node_modules/tracked-params`);
  run(`npm install --no-save --prefer-offline --loglevel error "${tarball}"`, folder);
}
rmSync(dirname(tarball), { recursive: true });

// These caches would keep the tarball of the run before.
['next-app/.next', 'next-pages/.next', 'react-router-7/node_modules'].forEach(remove);

// An older Next builds a copy of the same apps, which then finds that version's packages.
for (const folder of ['oldest', 'next-15']) {
  remove(`${folder}/copy`);
  for (const part of ['kit', 'next-app', 'next-pages']) {
    cpSync(`test/apps/${part}`, `test/apps/${folder}/copy/${part}`, { recursive: true });
  }
}

for (const { build, folder, env } of neededServers) if (build) run(`npx ${build}`, folder, env);
