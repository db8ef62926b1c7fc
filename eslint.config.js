import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript-eslint';

// Imports point only toward the pure end: each folder, and what it may import.
const layers = {
  query: [],
  schema: ['query'],
  store: ['query'],
  sources: ['query', 'store'],
  tracking: ['query', 'schema', 'store'],
  react: ['query', 'schema', 'store', 'sources', 'tracking'],
};

const layerRules = Object.entries(layers).map(([layer, allowed]) => {
  const above = [...Object.keys(layers), 'adapters', 'testing'].filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  const banned = [`\\.\\./(${above.join('|')})/`, '\\.\\./(index|server|testing|query-store)\\.js'];
  if (layer !== 'react') banned.push('^[^.]');
  const isPure = layer !== 'react' && layer !== 'sources';
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: banned.join('|'), message: 'Import toward the pure end only.' }] },
      ],
      ...(isPure && {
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
      // Stores, sources and parsers are closures, and never use `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: ['**/*.cjs', 'test/package/app/*.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  layerRules,
);
