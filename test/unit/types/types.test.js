// @vitest-environment node
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from './compile.js';

const read = (path) => readFileSync(path, 'utf8');

const entries = Object.values(JSON.parse(read('package.json')).exports)
  .filter((entry) => entry.import)
  .map((entry) => entry.import.default.replace(/\.\/dist\/esm(.*)\.js/, 'src$1.ts'));

// Each `tsx` block of these pages is a whole module. One that names its file can be imported.
const pages = [
  'getting-started',
  'rendering-less',
  'recipes',
  'validators',
  'devtools',
  'api',
  'testing',
];
const examples = ['README.md', ...pages.map((page) => `docs/${page}.md`)].flatMap((page) =>
  [...read(page).matchAll(/```(?:tsx|ts(?=\n\/\/ src))\n((?:\/\/ (\S+\.tsx?)\n)?.*?)```/gs)].map(
    ([, code, file], index) => [`${page}.examples/${file ?? `${index + 1}.tsx`}`, code],
  ),
);

const TYPE_TESTS = 'test/unit/types/hooks.ts';
const program = compile(
  Object.fromEntries([...examples, ...[TYPE_TESTS, ...entries].map((path) => [path, read(path)])]),
);

test('types are inferred, and each misuse gives its error', () => {
  const expected = read(TYPE_TESTS)
    .split('\n')
    .flatMap((text, index) =>
      text.startsWith('// error: ')
        ? { line: index + 2, message: expect.stringContaining(text.slice(10)) }
        : [],
    );
  expect(program.errorsIn(TYPE_TESTS)).toEqual(expected);
});

test.each(examples.map(([path]) => path))('the example %s type-checks', (path) => {
  expect(program.errorsIn(path)).toEqual([]);
});

// Whatever is exported stays for good, so a change to this file deserves a second look.
test('the exports are as released', async () => {
  const lines = entries.flatMap((path) => [
    path,
    ...program
      .exportsOf(path)
      .map(({ name, isType }) => `  ${isType ? 'type ' : ''}${name}`)
      .sort(),
  ]);
  await expect(lines.join('\n') + '\n').toMatchFileSnapshot('exports.txt');
});

test('every export has a comment, every value an example, and both are in the manual', () => {
  const manual = [
    'api',
    'more-hooks',
    'parsers',
    'server',
    'testing',
    'routers',
    'sources',
    'from-nuqs',
    'devtools',
  ]
    .map((page) => read(`docs/${page}.md`))
    .join();
  const lacking = entries
    .flatMap(program.exportsOf)
    .filter(({ name, isType, comment, hasExample }) => {
      return !comment || !(isType || hasExample) || !new RegExp(`\\b${name}\\b`).test(manual);
    });
  expect(lacking).toEqual([]);
});
