import GithubSlugger from 'github-slugger';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parseAsInteger, useQueryState } from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import { event, probe, startAt } from '../../support/probe.jsx';

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);

function anchorsOf(page) {
  const slugger = new GithubSlugger();
  return matches(proseOf(page), /^#+ (.*)/gm).map((heading) => slugger.slug(heading));
}

function opens(link, from) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(from), path) : from;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

const pages = readdirSync('docs')
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

test.each(['README.md', 'CONTRIBUTING.md', ...pages])(
  'every link of %s leads to a page and a section',
  (page) => {
    const links = matches(proseOf(page), /\]\((?!https:)(.+?)\)/g);
    expect(links).not.toEqual([]);
    expect(links.filter((link) => !opens(link, page))).toEqual([]);
  },
);

// ESLint sees to it that each warning is given one of these.
test('each symptom that a warning can name is a section of the troubleshooting page', () => {
  const symptoms = matches(readFileSync('src/diagnostics/events.ts', 'utf8'), /^ {2}\| '(.+)'/gm);
  expect(symptoms).not.toEqual([]);
  expect(anchorsOf('docs/troubleshooting.md')).toEqual(expect.arrayContaining(symptoms));
});

test('a warning ends with the path of its section', async () => {
  startAt('?page=abc');
  probe(() => useQueryState('page', parseAsInteger));
  await event();
  const links = matches(takeLogs().join('\n'), /"page".* See tracked-params\/(\S+)$/gm);
  expect(links).toEqual(['docs/troubleshooting.md#a-value-in-the-link-is-ignored']);
  expect(opens(links[0], 'README.md')).toBe(true);
});
