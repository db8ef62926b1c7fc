import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript-eslint';

const core = ['runtime', 'diagnostics', 'query', 'store'];
// Imports point only toward the pure end: each folder, and what it may import.
const layers = {
  runtime: [],
  diagnostics: ['runtime'],
  query: ['runtime', 'diagnostics'],
  store: ['runtime', 'diagnostics', 'query'],
  tracking: core,
  sources: core,
  schema: [...core, 'tracking'],
  server: [...core, 'schema'],
  react: [...core, 'tracking', 'sources', 'schema'],
  hooks: [...core, 'tracking', 'sources', 'schema', 'react'],
  devtools: [...core, 'tracking', 'sources', 'schema', 'react'],
  adapters: [...core, 'tracking', 'sources', 'schema', 'react'],
  testing: [...core, 'sources', 'schema', 'server', 'react'],
  nuqs: [...core, 'tracking', 'sources', 'schema', 'react', 'adapters', 'testing'],
};
const withoutPackages = [...core, 'schema', 'sources', 'tracking'];
const withoutDom = ['runtime', 'query', 'store', 'schema', 'server', 'tracking', 'hooks'];
const routers = [
  'app',
  'pages',
  'next',
  'react-router',
  'tanstack-router',
  'react-navigation',
  'expo-router',
];

const layerRules = Object.entries(layers).map(([layer, allowed]) => {
  const others = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const banned = [`\\.\\./(${[...others, ...routers, 'entries'].join('|')})/`];
  if (withoutPackages.includes(layer)) banned.push('^[^.]');
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: banned.join('|'), message: 'Import toward the pure end only.' }] },
      ],
      ...(withoutDom.includes(layer) && {
        'no-restricted-globals': ['error', 'window', 'document', 'location', 'history'],
      }),
    },
  };
});

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  {
    files: ['**/*.{js,jsx,cjs,mjs,ts,tsx}'],
    extends: [js.configs.recommended, typescript.configs.recommended],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // One statement does one thing. The minifier saves the bytes.
      'no-multi-assign': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)',
          message: 'Give this its own statement.',
        },
        {
          selector: ":function:has(VariableDeclarator[id.name='process']):has(MetaProperty)",
          message: 'The build turns `DEV` into a test of the global `process`, which this hides.',
        },
      ],
      // Stores, sources and parsers are closures, and never use `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: ['**/*.cjs', 'test/package/app/*.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // Warnings go through `diagnostics`, so that each names its troubleshooting section.
    files: ['src/**/*.ts'],
    ignores: ['src/diagnostics/*'],
    rules: { 'no-console': ['error', { allow: ['error'] }] },
  },
  layerRules,
);
