// Nothing that is for development reaches a production bundle, whichever bundler makes it.
import { describe, expect, test } from 'vitest';
import { bundle, BUNDLERS, ours } from './bundle.js';

const ADAPTERS = ['next/app', 'next/pages', 'react-router', 'tanstack-router'];
const everything =
  ['index', 'debug', 'devtools', 'tanstack-table'].map((entry) => ours('*', entry)).join('') +
  ADAPTERS.map((entry, at) => ours(`NuqsAdapter as Adapter${at}`, `adapters/${entry}`)).join('') +
  ours('useSearchParams as useNexts', 'adapters/next/app') +
  ours('useSearchParams', 'adapters/react-router');

/** Minifiers rename variables, but keep the words of messages and the names of properties. */
const wordsIn = ({ code }) =>
  new Set(code.replace(/\/\*[!@#_].*?\*\//gs, '').match(/[A-Za-z_]{7,}/g));

// What bundlers add to load CommonJS and to make namespaces, and a constant that only Vite folds.
const BUNDLERS_OWN =
  /^(getOwnPropertyNames|require|Dynamic|supported|arguments|__PURE__|__esModule|toStringTag|MAX_SAFE_INTEGER)$/;

const FOR_DEVELOPMENT = /\/dev\/|devtools\/.+\/|checks?\.js|stream|debug-log|in-development/;

describe.each(BUNDLERS)('under %s', (bundler) => {
  test('a bundle of every export has no code for development, and builds without a warning', async () => {
    const production = await bundle(everything, bundler);
    const { files = [], warnings = [], code } = production;
    expect(warnings).toEqual([]);
    expect(files.filter((path) => FOR_DEVELOPMENT.test(path))).toEqual([]);
    expect(code).toContain('found no router');
    expect(code).not.toMatch(/NODE_ENV|was dropped|troubleshooting/);

    // Only Vite tells what is left of each file, so the others must have no word that it lacks.
    const inVite = wordsIn(await bundle(everything));
    const isExtra = (word) => !inVite.has(word) && !BUNDLERS_OWN.test(word);
    expect([...wordsIn(production)].filter(isExtra)).toEqual([]);
    const development = await bundle(everything, bundler, 'development');
    expect([...wordsIn(development)].filter(isExtra)).toContain('troubleshooting');
  });

  const devtoolsBytes = bundler === 'esbuild' ? 210 : 200;
  test(`the devtools leave under ${devtoolsBytes} bytes, and render nothing`, async () => {
    const { code } = await bundle(ours('QueryDevtools, QueryDevtoolsPanel', 'devtools'), bundler);
    expect(code.length).toBeLessThan(devtoolsBytes);
    // A data URL can import no package, and this one uses nothing of React.
    const alone = code.replace(/import[^;]*"react";/g, '');
    const shipped = await import(`data:text/javascript,${encodeURIComponent(alone)}`);
    expect([shipped.QueryDevtools({}), shipped.QueryDevtoolsPanel({})]).toEqual([null, null]);
  });
});
