// Installs the packed tarball in the test apps, and builds them.
import { cpSync, readFileSync } from 'node:fs';
import { saveExamples } from '../../../scripts/examples.js';
import { installLocked, installPacked, removeFromApps, runIn } from '../../../scripts/test-apps.js';
import { neededServers } from './apps.js';

// The folders that lend their packages to the Vite app, and those whose apps build by themselves.
const lenders = ['react-router-6', 'react-router-8'];
const builders = ['oldest', 'next-15', 'remix', 'tanstack-start', 'expo'];

const isNeeded = (name) =>
  neededServers.some(({ folder, env }) => folder.startsWith(name) || env?.VERSIONS === name);

lenders.filter(isNeeded).forEach(installLocked);
installPacked(['.', ...builders.filter(isNeeded)]);

// These caches would keep the tarball of the run before.
['next-app/.next', 'next-pages/.next', 'shop/next/.next', 'react-router-7/node_modules'].forEach(
  removeFromApps,
);

// An older Next builds a copy of the same apps, which then finds that version's packages.
for (const folder of ['oldest', 'next-15']) {
  removeFromApps(`${folder}/copy`);
  for (const part of ['kit', 'next-app', 'next-pages']) {
    cpSync(`test/apps/${part}`, `test/apps/${folder}/copy/${part}`, { recursive: true });
  }
}

// The tutorial's own code, in each of its two apps.
removeFromApps('tutorial/copy');
for (const app of ['vite', 'next']) {
  cpSync(`test/apps/tutorial/${app}`, `test/apps/tutorial/copy/${app}`, { recursive: true });
  saveExamples(readFileSync('docs/getting-started.md', 'utf8'), `test/apps/tutorial/copy/${app}`);
}
['main.tsx', 'App.test.tsx'].forEach((file) => removeFromApps(`tutorial/copy/next/src/${file}`));

for (const { build, folder, env } of neededServers) if (build) runIn(folder, `npx ${build}`, env);
