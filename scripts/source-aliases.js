import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Vite aliases that resolve the package's public entries to the files of a folder. */
export function aliasesTo(folder, extension) {
  const entries = fileURLToPath(new URL(`../${folder}/entries`, import.meta.url));
  return [
    { find: /^tracked-params$/, replacement: `${entries}/index.${extension}` },
    { find: /^tracked-params\/(.+)$/, replacement: `${entries}/$1.${extension}` },
  ];
}

export const sourceAliases = aliasesTo('src', 'ts');

/** What the build puts into the source, beside `DEV`. */
export const sourceDefines = {
  'import.meta.env.GUIDE': JSON.stringify(
    readFileSync(new URL('../docs/rendering-less.md', import.meta.url), 'utf8'),
  ),
};
