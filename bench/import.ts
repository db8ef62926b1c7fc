// What importing the package costs in Node, as every test file and every cold server does.
import { execFileSync } from 'node:child_process';
import { installPacked } from '../scripts/test-apps.js';
import { quartiles } from './meter.js';
import type { ImportRow } from './results.js';

// Each entry, and the peers that are loaded before the clock starts.
const ENTRIES = [
  ['', 'react'],
  ['/server', 'react'],
  ['/adapters/react', 'react'],
  ['/adapters/react-router/v7', 'react', 'react-router'],
  ['/adapters/tanstack-router', 'react', '@tanstack/react-router'],
  ['/adapters/next/app', 'react', 'next/navigation.js'],
  ['/adapters/next/pages', 'react', 'next/router.js', 'next/compat/router.js'],
];

const FORMS = {
  import: { type: 'module', load: (name: string) => `await import('${name}');` },
  require: { type: 'commonjs', load: (name: string) => `require('${name}');` },
};

function timeOnce(form: keyof typeof FORMS, name: string, peers: string[]): number {
  const { type, load } = FORMS[form];
  const script = `${peers.map(load).join('')} const start = performance.now(); ${load(name)}
    console.log(performance.now() - start);`;
  const flags = ['--no-warnings', `--input-type=${type}`, '--eval', script];
  return Number(execFileSync(process.execPath, flags, { cwd: 'test/apps', encoding: 'utf8' }));
}

/** Each sample is a new process, and the two packages take turns. */
export function compareImports(rounds: number): ImportRow[] {
  installPacked(['.']);
  return ENTRIES.flatMap(([entry, ...peers]) =>
    (['import', 'require'] as const).map((form) => {
      const samples = Array.from({ length: rounds }, () =>
        ['tracked-params', 'nuqs'].map((name) => timeOnce(form, name + entry!, peers)),
      );
      const [ours, nuqs] = [0, 1].map((at) => quartiles(samples.map((pair) => pair[at]!)));
      return { entry: entry || 'main', form, ours: ours!, nuqs: nuqs! };
    }),
  );
}
