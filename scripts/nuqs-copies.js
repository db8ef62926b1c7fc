import { execSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';

/**
 * Makes two copies of some parts of a folder, and returns their paths. In the first, `nuqs` is the
 * real package, from the folders above. In the second, it is our tarball, installed under that name.
 */
export function nuqsCopies(from, parts, tarball) {
  rmSync(`${from}/copy`, { recursive: true, force: true });
  return ['real', 'ours'].map((name) => {
    const cwd = `${from}/copy/${name}`;
    for (const part of parts) cpSync(`${from}/${part}`, `${cwd}/${part}`, { recursive: true });
    writeFileSync(`${cwd}/package.json`, '{ "type": "module" }');
    // Without its peers, which must be the ones above.
    const flags = '--legacy-peer-deps --prefer-offline --loglevel error';
    if (name === 'ours') execSync(`npm install ${flags} "nuqs@file:${tarball}"`, { cwd });
    return cwd;
  });
}
