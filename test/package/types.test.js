// The tarball's types in a library that emits declarations, on the oldest and newest TypeScript.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { run } from './consumer.js';

const { app } = inject('installed');
const library = join(app, 'library');
const read = (path) => readFileSync(join(app, path), 'utf8');
const write = (path, text) => writeFileSync(join(library, path), text);
const shipped = (path) => read(join('node_modules/tracked-params', path));
const COMPILERS = ['typescript-oldest', 'typescript-newest'];

/** Each entry that exports values, and their names. */
const entries = Object.entries(JSON.parse(shipped('package.json')).exports).flatMap(
  ([path, target]) => {
    const list = target.import && /^export \{ (.+) \};/m.exec(shipped(target.import.default))?.[1];
    if (!list) return [];
    const names = list.split(', ').map((name) => name.split(' as ').pop());
    return { specifier: `tracked-params${path.slice(1)}`, names };
  },
);

const handwritten = readdirSync('test/package/app/library').filter((file) => !/\.d\./.test(file));

/** A module that exports all that it can get from an entry without knowing what to pass to it. */
const probeOf = ({ specifier, names }) =>
  [
    `import * as p from '${specifier}';`,
    "import { open, wrap, type RefusingUndefined } from './open.mjs';",
    ...names.flatMap((name) => [
      `export const ${name}_ = [open(p.${name}), wrap(p.${name})] as const;`,
      `export const ${name}_options: never = null! as RefusingUndefined<typeof p.${name}>;`,
    ]),
  ].join('\n');

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  declaration: true,
  emitDeclarationOnly: true,
  skipLibCheck: true,
  target: 'es2020',
  module: 'nodenext',
  types: [],
};

// One entry can name a type for another, so each file is a program of its own.
const projects = [];
function addProject(file, options) {
  const name = `${projects.length}-${file}`;
  const config = {
    compilerOptions: { ...compilerOptions, rootDir: '..', outDir: 'out', ...options },
    files: [`../${file}`],
  };
  mkdirSync(join(library, name));
  write(`${name}/tsconfig.json`, JSON.stringify(config));
  projects.push(name);
}

beforeAll(() => {
  for (const entry of entries) {
    const file = `every-${entry.specifier.replaceAll('/', '-')}.mts`;
    write(file, probeOf(entry));
    addProject(file);
  }
  handwritten.forEach((file) => addProject(file));

  const [shared] = read('library/server.mts').split('// Only on the server.');
  write('root-schemas.mts', shared.replace('tracked-params/server', 'tracked-params'));
  // Here the compiler also checks our own files, where it would take for `any` what it cannot read.
  addProject('root-schemas.mts', { skipLibCheck: false, skipDefaultLibCheck: true });
  addProject('root.mts', {
    exactOptionalPropertyTypes: false,
    module: 'esnext',
    moduleResolution: 'bundler',
  });
  write('required.cts', read('library/tanstack-table.mts').replace(/^.*open.*$/gm, ''));
  addProject('required.cts');
});

test('the library calls every function, as what a call gives depends on its arguments', () => {
  const code = handwritten.map((file) => read(`library/${file}`)).join();
  const isFunction = (name) => {
    const declared = `declare (function ${name}\\b|const ${name}: [(<])`;
    return /^[a-z]/.test(name) && (/^unstable_/.test(name) || new RegExp(declared).test(types));
  };
  const folder = 'node_modules/tracked-params/dist/node';
  const types = readdirSync(join(app, folder), { recursive: true })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => read(join(folder, file)))
    .join();
  const functions = entries.flatMap(({ names }) => names).filter(isFunction);
  expect(functions).toEqual(expect.arrayContaining(['useHref', 'debounce', 'tableSchema']));
  expect(functions.filter((name) => !new RegExp(`\\.${name}[(<]`).test(code))).toEqual([]);
});

test.each(COMPILERS)('%s emits its declarations, with exact optional properties', (compiler) => {
  const tsc = join(app, 'node_modules', compiler, 'bin/tsc');
  expect(run(`node "${tsc}" --build --force ${projects.join(' ')}`, library)).toBe('');
});

test('the README claims the versions that are tested', () => {
  const [oldest, newest] = COMPILERS.map(
    (name) => /^\d+\.\d+/.exec(JSON.parse(read(`node_modules/${name}/package.json`)).version)[0],
  );
  expect(shipped('README.md')).toContain(`TypeScript ${oldest} to ${newest}`);
});
