// The manual as the tarball has it, and its examples in an app that has installed that.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { run } from './consumer.js';

const { tarball, app } = inject('installed');
const examples = join(app, 'manual');
const read = (path) => readFileSync(join(app, 'node_modules/tracked-params', path), 'utf8');

// An example whose first line names a file is saved as that file.
beforeAll(() => {
  const pages = read('README.md') + read('docs/recipes.md');
  for (const [, code, file] of pages.matchAll(/^```\w+\n(\/\/ ([\w.]+)\n.*?)^```/gms)) {
    writeFileSync(join(examples, file), code);
  }
});

test.each([
  ['Vitest', 'npx vitest run --no-color', /Tests +3 passed \(3\)/],
  ['Jest', 'npx jest', /Tests: +3 passed, 3 total/],
])('the examples and the test with a router pass under %s, in silence', (_, command, passed) => {
  const output = run(command, examples);
  expect(output).toMatch(passed);
  expect(output).not.toMatch(/warn|error|stderr/i);
});

test('the manual installs the tarball by its name', () => {
  const names = (read('README.md') + read('docs/from-nuqs.md')).match(/[\w.-]+\.tgz/g);
  expect(new Set(names)).toEqual(new Set([basename(tarball)]));
});

test('llms.txt lists every page, and has the examples and sections of those for users', () => {
  const text = read('llms.txt');
  const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
  expect(text).toMatch(/^# tracked-params\n\n> React state/);
  const listed = [...text.matchAll(/^- \[.+?\]\(docs\/(.+?)\): /gm)].map(([, page]) => page);
  expect(listed.sort()).toEqual(pages);

  const parts = pages
    .filter((page) => !['architecture.md', 'benchmark.md'].includes(page))
    .flatMap((page) => read(`docs/${page}`).match(/^```.*?^```|^#[^\n]*/gms));
  expect(parts.filter((part) => !text.includes(part))).toEqual([]);
});
