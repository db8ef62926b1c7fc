import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { pack } from './pack.js';

/** Runs a command in a folder of `test/apps`. */
export function runIn(folder, command, env) {
  console.error(`${folder}: ${command}`);
  execSync(command, {
    cwd: `test/apps/${folder}`,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

export const removeFromApps = (path) =>
  rmSync(`test/apps/${path}`, { recursive: true, force: true });

/** Installs a folder's locked packages, unless it has them. */
export function installLocked(folder) {
  // Vite makes the folder too, for its cache.
  if (existsSync(`test/apps/${folder}/node_modules/.package-lock.json`)) return;
  runIn(folder, 'npm ci --loglevel error');
}

/** Packs this package, and unpacks it among each folder's packages, which have its dependency. */
export function installPacked(folders) {
  const tarball = pack();
  for (const folder of folders) {
    installLocked(folder);
    const installed = `${folder}/node_modules/tracked-params`;
    removeFromApps(installed);
    mkdirSync(`test/apps/${installed}`);
    runIn(installed, `tar -xzf "${tarball}" --strip-components 1`);
  }
  rmSync(dirname(tarball), { recursive: true });
}
