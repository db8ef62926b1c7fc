import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { llmsText } from './scripts/llms.js';
import { sourceDefines } from './scripts/source-aliases.js';

function addOtherFiles() {
  const manifest = { type: 'commonjs', sideEffects: ['./entries/debug.js'] };
  writeFileSync('dist/cjs/package.json', JSON.stringify(manifest));
  writeFileSync('llms.txt', llmsText());
}

// One file for each module, so that an app's bundler can drop whole modules, and each 'use client'
// stays on the file that needs it.
export default ['esm', 'cjs'].map((format) => ({
  format,
  entry: 'src/entries/**/*.ts',
  root: 'src',
  outDir: `dist/${format}`,
  outExtensions: () => ({ js: '.js', dts: '.d.ts' }),
  unbundle: true,
  platform: 'neutral',
  target: 'es2020',
  logLevel: 'warn',
  checks: { pluginTimings: false },
  outputOptions: { exports: 'named', esModule: true, strict: format === 'cjs' },
  onSuccess: format === 'cjs' ? addOtherFiles : undefined,
  sourcemap: true,
  dts: { sourcemap: true },
  deps: { skipNodeModulesBundle: true },
  define: {
    ...sourceDefines,
    // The app's bundler decides the mode. This is the form that all of them fold, dropping the code.
    'import.meta.env.DEV': "hasMode && process.env.NODE_ENV !== 'production'",
  },
  inputOptions: { transform: { inject: { hasMode: [resolve('src/runtime/mode.ts'), 'hasMode'] } } },
}));
