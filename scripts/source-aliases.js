import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../src/entries', import.meta.url));

/** Vite aliases that resolve the package's public entries to its source. */
export const sourceAliases = [
  { find: /^tracked-params$/, replacement: `${source}/index.ts` },
  { find: /^tracked-params\/(.+)$/, replacement: `${source}/$1` },
];

/** What the build puts into the source, beside `DEV`. */
export const sourceDefines = {
  'import.meta.env.GUIDE': JSON.stringify(
    readFileSync(new URL('../docs/rendering-less.md', import.meta.url), 'utf8'),
  ),
};
