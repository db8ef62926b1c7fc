// Installs the packed tarball in pages that others own, and builds them.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { saveExamples } from '../../../scripts/examples.js';
import { installLocked, installPacked, runIn } from '../../../scripts/test-apps.js';

installPacked(['hosts']);
saveExamples(readFileSync('docs/routers.md', 'utf8'), 'test/apps/hosts/copy');
runIn('hosts', 'npx astro build --silent', { ASTRO_TELEMETRY_DISABLED: '1' });

installLocked('react-versions/18');
for (const [version, folder] of Object.entries({ 18: 'react-versions/18', 19: 'hosts' })) {
  const inFolder = (name) => [name, resolve(`test/apps/${folder}/node_modules/${name}`)];
  buildSync({
    entryPoints: ['test/apps/hosts/widget.jsx'],
    outfile: `test/apps/hosts/dist/widget-${version}.js`,
    alias: Object.fromEntries(['react', 'react-dom'].map(inFolder)),
    jsx: 'automatic',
    bundle: true,
    minify: true,
  });
}
