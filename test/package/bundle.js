// Minified bundles of the built package: with the shim, and without React or a router.
import * as esbuild from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import * as vite from 'vite';
import { inject } from 'vitest';
import webpack from 'webpack';
import { folderForTest } from './folder.js';

// Not the checkout's `dist`, which `npm test` may be building meanwhile.
const INSTALLED = join(inject('installed').app, 'node_modules/tracked-params');
const ROUTERS = /^(next\/|react-router|@tanstack\/)/;

const from = (path, names) =>
  `export ${names === '*' ? names : `{ ${names} }`} from ${JSON.stringify(resolve(path))};`;
export const ours = (names, entry = 'index') =>
  from(join(INSTALLED, `dist/esm/entries/${entry}.js`), names);
export const nuqs = (names, entry = 'index') => from(`node_modules/nuqs/dist/${entry}.js`, names);

const bundlers = {
  async Vite(input, mode) {
    const { output } = await vite.build({
      configFile: false,
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      plugins: [vite.esmExternalRequirePlugin({ external: ['react'] })],
      build: {
        write: false,
        rolldownOptions: { input, external: ROUTERS, preserveEntrySignatures: 'strict' },
      },
    });
    const { code, modules } = output[0];
    return { code, files: Object.keys(modules).filter((path) => modules[path].renderedLength) };
  },

  async esbuild(input, mode) {
    const { outputFiles, metafile, warnings } = await esbuild.build({
      entryPoints: [input],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      metafile: true,
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      external: ['react', 'next/*', 'react-router', '@tanstack/*'],
    });
    const { inputs } = Object.values(metafile.outputs)[0];
    const files = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput);
    return { code: outputFiles[0].text, files, warnings };
  },

  async webpack(input, mode) {
    const path = folderForTest();
    const { compilation } = await promisify(webpack)({
      mode: 'production',
      optimization: { nodeEnv: mode },
      entry: input,
      experiments: { outputModule: true },
      externalsType: 'module',
      externals: ['react', ROUTERS],
      output: { path, filename: 'out.js', library: { type: 'module' } },
    });
    const warnings = [...compilation.errors, ...compilation.warnings];
    return { code: readFileSync(join(path, 'out.js'), 'utf8'), warnings };
  },
};

export const BUNDLERS = Object.keys(bundlers);

export function bundle(code, bundler = 'Vite', mode = 'production') {
  const input = join(folderForTest(), 'entry.js');
  writeFileSync(input, code);
  return bundlers[bundler](input, mode);
}
