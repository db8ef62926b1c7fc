// The manual as the tarball has it, and its examples in an app that has installed that.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { saveExamples } from '../../scripts/examples.js';
import { run } from './consumer.js';

const { tarball, app } = inject('installed');
const examples = join(app, 'manual');
const read = (path) => readFileSync(join(app, 'node_modules/tracked-params', path), 'utf8');

beforeAll(() => {
  const pages = ['README.md', 'docs/api.md', 'docs/recipes.md', 'docs/testing.md'];
  for (const page of pages) saveExamples(read(page), examples);
});

test('the tutorial’s test passes, in silence', () => {
  const tutorial = join(app, 'tutorial');
  saveExamples(read('docs/getting-started.md'), tutorial);
  const output = run('npx vitest run --environment jsdom --no-color --root .', tutorial);
  expect(output).toMatch(/Tests +1 passed \(1\)/);
  expect(output).not.toMatch(/warn|error|stderr/i);
});

test.each([
  ['Vitest', 'npx vitest run --no-color', /Tests +4 passed \(4\)/],
  ['Jest', 'npx jest', /Tests: +4 passed, 4 total/],
])('the examples and the test with a router pass under %s, in silence', (_, command, passed) => {
  const output = run(command, examples);
  expect(output).toMatch(passed);
  expect(output).not.toMatch(/warn|error|stderr/i);
});

test('the manual installs the tarball by its name', () => {
  const names = ['README.md', 'docs/from-nuqs.md', 'docs/getting-started.md']
    .map(read)
    .join()
    .match(/[\w.-]+\.tgz/g);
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
