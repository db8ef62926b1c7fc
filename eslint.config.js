import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript-eslint';

// Imports point only toward the pure end: each folder, and what it may import.
const layers = {
  query: [],
  store: ['query'],
  schema: ['query', 'store'],
  server: ['query', 'store', 'schema'],
  sources: ['query', 'store'],
  tracking: ['query', 'store', 'schema'],
  react: ['query', 'store', 'schema', 'sources', 'tracking'],
  hooks: ['query', 'store', 'schema', 'sources', 'tracking', 'react'],
  adapters: ['query', 'store', 'sources', 'react'],
  testing: ['query', 'store', 'schema', 'server', 'sources', 'react'],
  nuqs: ['query', 'store', 'sources', 'tracking', 'react', 'adapters', 'testing'],
};
const withoutPackages = ['query', 'store', 'schema', 'sources', 'tracking'];
const withoutDom = ['query', 'store', 'schema', 'server', 'tracking', 'hooks'];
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
  const banned = [
    `\\.\\./(${[...others, ...routers].join('|')})/`,
    '\\.\\./(index|server|testing)\\.js',
  ];
  if (withoutPackages.includes(layer)) banned.push('^[^.]');
  return {
    files: [`src/${layer}/**`],
    // Entries only re-export.
    ignores: ['src/adapters/*.ts', 'src/adapters/next/*.ts', 'src/adapters/react-router/v?.ts'],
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
    // Warnings go through `query/warning.ts`, so that each names its troubleshooting section.
    files: ['src/**/*.ts'],
    ignores: ['src/query/warning.ts', 'src/nuqs/debug-log.ts'],
    rules: { 'no-console': ['error', { allow: ['error'] }] },
  },
  layerRules,
);
