import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, esmExternalRequirePlugin } from 'vite';
import { expect, test } from 'vitest';
import { folderForTest } from './folder.js';

const from = (path, names) =>
  `export { ${names} } from ${JSON.stringify(join(process.cwd(), path))};`;
const ours = (names) => from('dist/esm/index.js', names);

/** A production bundle of these exports: minified, with the shim, without React. */
async function bundle(code) {
  const input = join(folderForTest(), 'entry.js');
  writeFileSync(input, code);
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [esmExternalRequirePlugin({ external: ['react'] })],
    build: { write: false, rolldownOptions: { input, preserveEntrySignatures: 'strict' } },
  });
  return output[0];
}

async function sizeOf(name, code) {
  const bytes = gzipSync((await bundle(code)).code, { level: 9 }).length;
  console.log(`${name}: ${bytes} bytes`);
  return bytes;
}

test('useQueryParams alone', async () => {
  expect(await sizeOf('useQueryParams', ours('useQueryParams'))).toBeLessThanOrEqual(6600);
});

test('useQueryStates with one parser, printed beside nuqs with its adapter', async () => {
  const names = 'useQueryStates, parseAsInteger';
  const nuqs =
    from('node_modules/nuqs/dist/index.js', names) +
    from('node_modules/nuqs/dist/adapters/react.js', 'NuqsAdapter');
  await sizeOf('nuqs', nuqs);
  expect(await sizeOf(names, ours(names))).toBeLessThanOrEqual(9600);
});

test('an app ships only the features that it imports', async () => {
  const features =
    /nuqs|transitions|define|settled|href|retain|remembered|table|filters|url-state|draft|like|query-sync|reconcile|provider|dates|lists|loader/;
  const shipped = async (names) =>
    Object.entries((await bundle(ours(names))).modules)
      .filter(([, module]) => module.renderedLength)
      .map(([path]) => path.split('dist/esm/')[1] ?? '')
      .filter((path) => features.test(path))
      .sort();
  expect(await shipped('useQueryParams, useQueryState, useQueryStates')).toEqual([]);
  expect(await shipped('useFilters')).toEqual([
    'hooks/filters/filters-lens.js',
    'hooks/filters/use-filters.js',
  ]);
});
