// Installs the packed tarball beside the component libraries, and builds a page for each.
import { buildSync } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { installPacked } from '../../../scripts/test-apps.js';

const app = 'test/apps/controls';
const libraries = ['html', 'mui', 'antd', 'aria'];

installPacked(['controls']);
buildSync({
  entryPoints: libraries.map((library) => `${app}/src/${library}.jsx`),
  outdir: `${app}/dist`,
  // Only development builds warn.
  define: { 'process.env.NODE_ENV': '"development"' },
  jsx: 'automatic',
  bundle: true,
  minify: true,
  logLevel: 'error',
});
for (const library of libraries) {
  writeFileSync(
    `${app}/dist/${library}.html`,
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<main></main><script src="${library}.js"></script>`,
  );
}
