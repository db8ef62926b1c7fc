import { defineConfig } from '@playwright/test';
import { shellLaunchOptions } from '../../../scripts/chromium.js';

const copies = Object.entries({ real: 4350, ours: 4352 });
const apps = [
  ['react', 0, '/react'],
  ['react router', 0, '/router'],
  ['next app', 1, '/app-router'],
  ['next pages', 1, '/pages-router'],
  ['next, either, app', 1, '/either'],
  ['next, either, pages', 1, '/either-pages'],
];

export default defineConfig({
  outputDir: '../../../test-results',
  testMatch: '*.spec.js',
  workers: 3,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { launchOptions: shellLaunchOptions },
  projects: copies.flatMap(([copy, port]) =>
    apps.map(([name, offset, path]) => ({
      name: `${copy}: ${name}`,
      use: { url: `http://localhost:${port + offset}${path}` },
      // A test that names apps in brackets is for those alone.
      grepInvert: new RegExp(`^(?!.*\\[${name}\\]).*\\[`),
    })),
  ),
  webServer: copies.flatMap(([copy, port]) =>
    [
      ['vite', `vite preview --host localhost --port ${port}`, port],
      // Under any other name, Next takes a middleware's rewrite for one to another site.
      ['next', `next start -H localhost -p ${port + 1}`, port + 1],
    ].map(([folder, command, port]) => ({
      command: `../../../../node_modules/.bin/${command}`,
      cwd: `../../apps/nuqs/copy/${copy}/${folder}`,
      port,
    })),
  ),
});
