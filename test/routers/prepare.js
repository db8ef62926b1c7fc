// Installs the packed tarball in the test apps, and builds them.
import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { pack } from '../../scripts/pack.js';
import { neededServers } from './apps.js';

function run(command, folder, env) {
  console.log(`${folder}: ${command}`);
  execSync(command, {
    cwd: `test/apps/${folder}`,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

const tarball = pack();
for (const folder of ['.', 'react-router-6', 'react-router-8', 'remix']) {
  if (!existsSync(`test/apps/${folder}/node_modules`)) run('npm ci', folder);
}
for (const folder of ['.', 'remix']) {
  rmSync(`test/apps/${folder}/node_modules/tracked-params`, { recursive: true, force: true });
  run(`npm install --no-save --prefer-offline --loglevel error "${tarball}"`, folder);
}
rmSync(dirname(tarball), { recursive: true });

// These caches would keep the tarball of the run before.
for (const cache of ['next-app/.next', 'next-pages/.next', 'react-router-7/node_modules']) {
  rmSync(`test/apps/${cache}`, { recursive: true, force: true });
}
for (const { build, folder, env } of neededServers) if (build) run(`npx ${build}`, folder, env);
