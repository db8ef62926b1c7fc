import { transformAsync } from '@babel/core';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { aliasesTo, sourceAliases, sourceDefines } from './scripts/source-aliases.js';

const { REACT_VERSION } = process.env;

const oldReact = {
  find: /^(react|react-dom|use-sync-external-store|@testing-library\/react)(\/.*)?$/,
  replacement: fileURLToPath(
    new URL(`test/apps/react-versions/${REACT_VERSION}/node_modules/$1$2`, import.meta.url),
  ),
};

// Left to Node, as CommonJS always is, the routers would get the newest React.
const routerAsModule = {
  find: /^react-router$/,
  replacement: fileURLToPath(
    new URL('node_modules/react-router/dist/development/index.mjs', import.meta.url),
  ),
};
const ROUTERS = /node_modules\/(react-router|@tanstack\/react-(router|store))\//;

const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform(code, filename) {
    if (!filename.endsWith('.compiled.jsx')) return;
    return transformAsync(code, {
      filename,
      parserOpts: { plugins: ['jsx'] },
      plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
    });
  },
};

/** Has each call and each turn of a loop in the built package add one to `globalThis.steps`. */
const stepCounter = {
  name: 'step-counter',
  transform(code, filename) {
    if (!filename.includes('/dist/esm/')) return;
    const plugin = ({ template }) => ({
      visitor: {
        'Function|Loop'(path) {
          path.ensureBlock();
          path.get('body').unshiftContainer('body', template.ast('globalThis.steps++'));
        },
      },
    });
    return transformAsync(code, { filename, plugins: [plugin] });
  },
};

/** The unit tests, on the source or on one of the builds. */
const unitProject = (name, aliases, folders = '*') => ({
  plugins: [reactCompiler],
  define: sourceDefines,
  resolve: { alias: REACT_VERSION ? [...aliases, oldReact, routerAsModule] : aliases },
  test: {
    name,
    include: [`test/unit/${folders}/*.test.{js,jsx}`],
    // It is slow, and mostly runs the compiler, so one build is enough.
    exclude: name === 'cjs' ? ['**/validators-types.test.js'] : [],
    environment: 'jsdom',
    setupFiles: 'test/support/setup.js',
    testTimeout: 60_000,
    server: {
      deps: {
        inline: [
          'react-use-query-params',
          ...(REACT_VERSION ? [ROUTERS] : []),
          /\/dist\/(esm|node)\//,
        ],
        external: [/\/dist\/cjs\//],
      },
    },
  },
});

export default defineConfig({
  test: {
    projects: [
      unitProject('unit', sourceAliases),
      unitProject('esm', aliasesTo('dist/esm', 'js')),
      unitProject('node', aliasesTo('dist/node', 'js'), '{query,react,server,store}'),
      // Node would give this build the routers' CommonJS copies, and the tests their ES modules.
      unitProject('cjs', aliasesTo('dist/cjs', 'js'), '{hooks,query,schema,server,store,tracking}'),
      {
        plugins: [stepCounter],
        resolve: { alias: aliasesTo('dist/esm', 'js') },
        test: {
          name: 'fuzz',
          include: ['test/fuzz/*.test.js'],
          setupFiles: 'test/support/setup.js',
          testTimeout: 60_000,
          server: { deps: { inline: [/\/dist\/esm\//] } },
        },
      },
      ...['package', 'engines'].map((name) => ({
        test: {
          name,
          include: [
            name === 'package' ? 'test/package/*.test.js' : 'test/browser/engines/*.test.js',
          ],
          globalSetup: name === 'package' ? 'test/package/install.js' : [],
          testTimeout: 300_000,
          hookTimeout: 300_000,
          fileParallelism: false,
        },
      })),
    ],
  },
});
