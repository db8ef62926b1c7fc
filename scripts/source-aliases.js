import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../src/entries', import.meta.url));

/** Vite aliases that resolve the package's public entries to its source. */
export const sourceAliases = [
  { find: /^tracked-params$/, replacement: `${source}/index.ts` },
  { find: /^tracked-params\/(.+)$/, replacement: `${source}/$1` },
];
