// Runs the conformance suite against the newest version of each router, prereleases included.
// What those do is out of our hands, so this is no part of CI.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { installPacked, removeFromApps, runIn } from '../../../scripts/test-apps.js';

process.env.PRERELEASES = '1';
const { neededServers } = await import('./apps.js');

const ROUTERS = ['next', 'react-router', '@tanstack/react-router', '@react-navigation/core'];
const FOLDER = 'test/apps/prerelease';

// npm lists versions in their order.
const newest = (name) =>
  JSON.parse(execFileSync('npm', ['view', name, 'versions', '--json'])).at(-1);

const routers = Object.fromEntries(ROUTERS.map((name) => [name, newest(name)]));
console.table(routers);

removeFromApps('prerelease');
mkdirSync(FOLDER);
const others = { react: 'latest', 'react-dom': 'latest', 'use-sync-external-store': 'latest' };
const manifest = { private: true, type: 'module', dependencies: { ...routers, ...others } };
writeFileSync(`${FOLDER}/package.json`, JSON.stringify(manifest));
runIn('prerelease', 'npm install --legacy-peer-deps --loglevel error');
for (const part of ['kit', 'next-app', 'next-pages']) {
  const filter = (path) => !path.includes('.next/') && !path.endsWith('.next');
  cpSync(`test/apps/${part}`, `${FOLDER}/${part}`, { recursive: true, filter });
}
installPacked(['.', 'prerelease']);
for (const { build, folder, env } of neededServers) runIn(folder, `npx ${build}`, env);

const command = ['playwright', 'test', '-c', 'test/browser/routers', ...process.argv.slice(2)];
process.exitCode = spawnSync('npx', command, { stdio: 'inherit' }).status;
