import { readFileSync } from 'node:fs';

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

/** The README's list of pages. */
const pagesOf = (readme) =>
  [...readme.matchAll(/^- \[(.+?)\]\((docs\/.+?)\): (.+)$/gm)].map(([, name, path, covers]) => ({
    name,
    path,
    covers,
  }));

/** The manual as one file for language models: a summary, an index, and then its pages. */
export function llmsText() {
  const readme = readFileSync('README.md', 'utf8');
  const [title, summary] = readme.split('\n\n');
  const pages = pagesOf(readme);
  const index = pages.map(({ name, path, covers }) => `- [${name}](${path}): ${covers}`);
  const paths = pages.map(({ path }) => path).filter((path) => !ONLY_LINKED.includes(path));
  return [
    `${title}\n\n> ${summary}\n\n## Docs\n\n${index.join('\n')}\n`,
    // The index above stands for the README's list.
    compact('README.md').replace(/^- \[.*\n/gm, ''),
    ...paths.map(compact),
  ].join('\n');
}
