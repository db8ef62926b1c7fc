import { readdirSync, readFileSync } from 'node:fs';

// They are about the project, and not about using it. The index still links to them.
const ONLY_LINKED = ['docs/benchmark.md', 'docs/architecture.md'];

/** A page without the padding of its tables, and with links that work from the package's root. */
function compact(path) {
  const folder = path.replace(/[^/]*$/, '');
  const inProse = (text) =>
    text
      .replace(/^\|.*/gm, (row) => row.replace(/ {2,}/g, ' ').replace(/-{4,}/g, '---'))
      .replace(/^!\[.*\n+/gm, '')
      .replace(/\]\(#/g, `](${path.slice(folder.length)}#`)
      .replace(/\]\((?=[\w-]+\.md)/g, `](${folder}`)
      .replace(/^#/gm, '##');
  return readFileSync(path, 'utf8')
    .split(/(^```.*?^```)/ms)
    .map((part) => (part.startsWith('```') ? part : inProse(part)))
    .join('');
}

/** The rows of the README's table, and then any other page, by its title and first sentence. */
function pagesOf(readme) {
  const rows = [...readme.matchAll(/^\| \[(.+?)\]\((docs\/.+?)\) +\| (.+?) +\|$/gm)];
  const listed = rows.map(([, name, path, covers]) => ({ name, path, covers }));
  const others = readdirSync('docs')
    .map((file) => `docs/${file}`)
    .filter((path) => path.endsWith('.md') && !listed.some((page) => page.path === path))
    .map((path) => {
      const [, name, covers] = readFileSync(path, 'utf8').match(/^# (.+)\n\n([^.\n]*)/);
      return { name, path, covers };
    });
  return [...listed, ...others];
}

/** The manual as one file for language models: a summary, an index, and then its pages. */
export function llmsText() {
  const readme = readFileSync('README.md', 'utf8');
  const [title, summary] = readme.split('\n\n');
  const pages = pagesOf(readme);
  const index = pages.map(({ name, path, covers }) => `- [${name}](${path}): ${covers}`);
  const paths = pages.map(({ path }) => path).filter((path) => !ONLY_LINKED.includes(path));
  return [
    `${title}\n\n> ${summary}\n\n## Docs\n\n${index.join('\n')}\n`,
    ...['README.md', ...paths].map(compact),
  ].join('\n');
}
