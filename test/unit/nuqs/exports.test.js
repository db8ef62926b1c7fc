// @vitest-environment node
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../types/compile.js';

const read = (path) => readFileSync(path, 'utf8');
const entriesOf = (folder) => JSON.parse(read(`${folder}/package.json`)).exports;

const ours = entriesOf('.');
const pairs = Object.entries(entriesOf('node_modules/nuqs'))
  .filter(([, entry]) => entry.types)
  .map(([path, { types }]) => ({
    path,
    theirs: `node_modules/nuqs/${types}`,
    ours: ours[path]?.import.default.replace(/\.\/dist\/esm(.*)\.js/, 'src$1.ts'),
  }));
const files = pairs.flatMap((pair) => [pair.theirs, pair.ours ?? []].flat());
const program = compile(Object.fromEntries(files.map((file) => [file, read(file)])));
const exportsOf = (file) => program.exportsOf(file).map(({ name, isType }) => ({ name, isType }));

test('nuqs has the entries that we know of', () => expect(pairs).toHaveLength(16));

test.each(pairs)('$path has every export that nuqs declares', ({ theirs, ours }) => {
  expect(exportsOf(ours)).toEqual(expect.arrayContaining(exportsOf(theirs)));
});
