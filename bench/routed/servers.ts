import { spawn, type ChildProcess } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { saveExamples } from '../../scripts/examples.js';
import { newFolder } from '../../scripts/new-folder.js';
import { installPacked, removeFromApps, runIn } from '../../scripts/test-apps.js';
import { wait } from '../meter.js';
import type { Routed } from './contenders.js';

export interface Servers {
  origins: Record<Routed['server'], string>;
  close(): void;
}

const env = { NEXT_TELEMETRY_DISABLED: '1' };
const origins = { vite: 'http://127.0.0.1:4340', next: 'http://127.0.0.1:4341' };

const serve = (folder: string, command: string): ChildProcess =>
  spawn('npx', command.split(' '), {
    cwd: `test/apps/bench/${folder}`,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
    detached: true,
  });

async function untilUp(origin: string): Promise<void> {
  for (let tries = 0; tries < 300; tries++) {
    if (await fetch(origin).catch(() => undefined)) return;
    await wait(200);
  }
  throw new Error(`Nothing answers at ${origin}`);
}

function copyRecipe(): void {
  const examples = newFolder();
  saveExamples(readFileSync('docs/recipes.md', 'utf8'), examples);
  cpSync(`${examples}/app/teas`, 'test/apps/bench/next/app/(ours)/teas', { recursive: true });
}

/** Builds the routed apps with the packed package, for production, and serves them. */
export async function startServers(): Promise<Servers> {
  installPacked(['.']);
  // Its cache would keep the tarball of the run before.
  removeFromApps('bench/next/.next');
  copyRecipe();
  runIn('bench/vite', 'npx vite build --logLevel error');
  runIn('bench/next', 'npx next build', env);
  const children = [
    serve('vite', 'vite preview --host 127.0.0.1 --port 4340 --strictPort'),
    serve('next', 'next start -H 127.0.0.1 -p 4341'),
  ];
  const close = () => children.forEach((child) => process.kill(-child.pid!));
  try {
    await Promise.all(Object.values(origins).map(untilUp));
  } catch (error) {
    close();
    throw error;
  }
  return { origins, close };
}
