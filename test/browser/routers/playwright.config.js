import { defineConfig } from '@playwright/test';
import { shellLaunchOptions } from '../../../scripts/chromium.js';
import { apps, features, neededServers } from './apps.js';

function testsFor({ isSmoke, isDev }) {
  if (process.env.FULL) return;
  if (isSmoke) return /@smoke/;
  if (isDev) return /conformance.*@smoke|\[development\]/;
}

export default defineConfig({
  outputDir: '../../../test-results',
  // More than the cores, as the tests spend much of their time waiting.
  workers: 6,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { launchOptions: shellLaunchOptions },
  projects: apps.map((target) => {
    const lacks = features.filter((feature) => !target.can.includes(feature));
    // Development builds render twice, and are there for their warnings.
    lacks.push(target.isDev ? 'production' : 'development');
    return {
      name: target.name,
      use: { target, baseURL: target.root },
      ...(target.spec ? { testMatch: target.spec } : { testIgnore: /(expo|shop|tutorial)\.spec/ }),
      // An app's tests run in turn, as they count its loader's runs.
      workers: 1,
      grep: testsFor(target),
      grepInvert: new RegExp(`\\[(${lacks.join('|')})\\]`),
    };
  }),
  webServer: neededServers.map(({ serve, folder, env, port }) => ({
    command: `npx ${serve}`,
    cwd: `../../apps/${folder}`,
    env,
    port,
    timeout: 120_000,
  })),
});
