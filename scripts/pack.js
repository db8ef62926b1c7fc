import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds and packs the package into a new temporary folder, and returns the tarball's path. */
export function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'tracked-params-'));
  execSync(`npm pack --silent --pack-destination "${folder}"`);
  return join(folder, readdirSync(folder)[0]);
}
