import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';

export function run(command, cwd) {
  // Not the settings that npm and Vitest pass down: a user's shell has none of them.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_ENV|NODE_PATH)/.test(name),
    ),
  );
  try {
    return execSync(`${command} 2>&1`, { cwd, env, encoding: 'utf8' });
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}`, { cause: error });
  }
}

/** Makes an app in a folder, with its locked dependencies and then this package installed. */
export function installApp(spec, folder, flags = '') {
  cpSync('test/package/app', folder, { recursive: true });
  run(`npm ci --prefer-offline ${flags}`, folder);
  run(`npm install --no-save --prefer-offline ${flags} "${spec}"`, folder);
}
