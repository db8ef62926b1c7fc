import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { newFolder } from './new-folder.js';

/** Builds and packs the package into a new temporary folder, and returns the tarball's path. */
export function pack() {
  const folder = newFolder();
  execSync(`npm pack --silent --pack-destination "${folder}"`);
  return join(folder, readdirSync(folder)[0]);
}
