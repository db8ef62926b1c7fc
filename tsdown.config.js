import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { llmsText } from './scripts/llms.js';
import { sourceDefines } from './scripts/source-aliases.js';

/**
 * A user's declaration file can name a type only by an entry that their program has loaded. So each
 * entry's types load the root's. The server's do not, as they must work without React's.
 */
function loadRootTypes(outDir) {
  for (const path of readdirSync(`${outDir}/entries`, { recursive: true })) {
    if (!path.endsWith('.d.ts') || /^(index|server|debug)\./.test(path)) continue;
    const toRoot = '../'.repeat(path.split(sep).length);
    appendFileSync(`${outDir}/entries/${path}`, `\nimport "${toRoot}entries/index.js";\n`);
  }
}

function addOtherFiles() {
  loadRootTypes('dist/cjs');
  const manifest = { type: 'commonjs', sideEffects: ['./entries/debug.js'] };
  writeFileSync('dist/cjs/package.json', JSON.stringify(manifest));
  writeFileSync('llms.txt', llmsText());
}

const common = {
  entry: 'src/entries/**/*.ts',
  root: 'src',
  outExtensions: () => ({ js: '.js', dts: '.d.ts' }),
  platform: 'neutral',
  target: 'es2020',
  logLevel: 'warn',
  checks: { pluginTimings: false },
  deps: { skipNodeModulesBundle: true },
  define: {
    ...sourceDefines,
    // The app's bundler decides the mode. This is the form that all of them fold, dropping the code.
    'import.meta.env.DEV': "hasMode && process.env.NODE_ENV !== 'production'",
  },
  inputOptions: { transform: { inject: { hasMode: [resolve('src/runtime/mode.ts'), 'hasMode'] } } },
};

const isClientModule = (path) =>
  /(?<!\.d)\.ts$/.test(path) && readFileSync(path, 'utf8').startsWith("'use client'");

/** A file that holds a client module is one too. */
const directiveFor = ({ moduleIds }) => (moduleIds.some(isClientModule) ? '"use client";' : '');

// A module goes to the first group that names it, with all that it imports. Others stay with their entry.
// What only some entries need is left out, so that the rest do not load it.
const groups = Object.entries({
  core: [/^(runtime|query|schema)\W/, /^server.(?!cache)/],
  client: [
    /^(store|tracking|sources|nuqs.adapter)\W/,
    /^react.(?!deferred)/,
    /^adapters.shared.(?!native|search-params|patching.on-read)/,
  ],
  // The server entry has it too, so it must not share a file with React's code.
  idle: [/^hooks.idle.idle-wait/],
}).map(([name, patterns]) => ({
  name,
  test: (path) =>
    !path.endsWith('.d.ts') && patterns.some((pattern) => pattern.test(relative('src', path))),
}));

// Files of types export what they share, and TypeScript then insists on naming it, by a path that
// users cannot import. In one file, the schemas' private types stay private, and it writes them out.
const schemaTypes = {
  name: 'schema.d',
  test: (path) =>
    /^(schema\W|server\W|hooks.idle.when-idle|testing.url-update).*\.d\.ts$/.test(
      relative('src', path),
    ),
};

/** Node pays for each file that it loads, so it gets a few large ones. Entries share their code. */
const forNode = (format, outDir) => ({
  ...common,
  format,
  outDir,
  sourcemap: true,
  dts: { sourcemap: false },
  outputOptions: {
    exports: 'named',
    esModule: true,
    strict: format === 'cjs',
    banner: directiveFor,
    // They slow the loading, and the source maps and the types have them.
    comments: { jsdoc: false },
    codeSplitting: { groups: [...groups, schemaTypes] },
  },
});

const lazyShim = {
  name: 'lazy-shim',
  resolveId: {
    order: 'pre',
    handler: (id) => (id.endsWith('store/shim') ? resolve('scripts/shim-for-node.js') : null),
  },
};

/** Node cannot find the named exports of the oldest React 16, so they are taken from its default. */
const reactByDefault = {
  name: 'react-by-default',
  renderChunk(code, { fileName }) {
    if (!fileName.endsWith('.js')) return null;
    const named = /^import (?:([\w$]+), )?(\{.*\}) from "react";$/m;
    const rewrite = (_, react = '__React', names) =>
      `import ${react} from "react"; const ${names.replaceAll(' as ', ': ')} = ${react};`;
    // No line moves, so the source map still holds.
    return { code: code.replace(named, rewrite), map: null };
  },
};

export default [
  // For bundlers: one file for each module, so that they can drop whole modules or load them later,
  // and each 'use client' stays on the file that needs it.
  {
    ...common,
    format: 'esm',
    outDir: 'dist/esm',
    unbundle: true,
    dts: false,
  },
  {
    ...forNode('esm', 'dist/node'),
    plugins: [lazyShim, reactByDefault],
    platform: 'node',
    onSuccess: () => loadRootTypes('dist/node'),
  },
  { ...forNode('cjs', 'dist/cjs'), onSuccess: addOtherFiles },
];
