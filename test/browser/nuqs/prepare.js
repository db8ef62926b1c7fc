// Builds the apps on nuqs, and on our tarball under its name.
import { rmSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { nuqsCopies } from '../../../scripts/nuqs-copies.js';
import { pack } from '../../../scripts/pack.js';
import { installLocked, runIn } from '../../../scripts/test-apps.js';

const tarball = pack();
const bin = resolve('test/apps/node_modules/.bin');
installLocked('.');
for (const copy of nuqsCopies('test/apps/nuqs', ['screen.jsx', 'next', 'vite'], tarball)) {
  const folder = relative('test/apps', copy);
  runIn(`${folder}/vite`, `"${bin}/vite" build --logLevel error`);
  runIn(`${folder}/next`, `"${bin}/next" build`, { NEXT_TELEMETRY_DISABLED: '1' });
}
rmSync(dirname(tarball), { recursive: true });
