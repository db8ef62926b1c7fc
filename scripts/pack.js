import { execSync } from 'node:child_process';
import { copyFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { newFolder } from './new-folder.js';

/**
 * Builds and packs the package into a new temporary folder, and returns the tarball's path.
 * Checks that run side by side cannot each rewrite `dist`, so they name a ready one in `TARBALL`.
 */
export function pack() {
  const folder = newFolder();
  const ready = process.env.TARBALL;
  if (ready) copyFileSync(ready, join(folder, basename(ready)));
  else execSync(`npm pack --silent --pack-destination "${folder}"`);
  return join(folder, readdirSync(folder)[0]);
}
