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
  testMatch: 'apps.spec.js',
  workers: 3,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { launchOptions: shellLaunchOptions },
  projects: copies.flatMap(([copy, port]) =>
    apps.map(([name, offset, path]) => ({
      name: `${copy}: ${name}`,
      use: { url: `http://127.0.0.1:${port + offset}${path}` },
      grepInvert: name === 'react' ? undefined : /\[react\]/,
    })),
  ),
  webServer: copies.flatMap(([copy, port]) =>
    [
      ['vite', `vite preview --host 127.0.0.1 --port ${port}`, port],
      ['next', `next start -H 127.0.0.1 -p ${port + 1}`, port + 1],
    ].map(([folder, command, port]) => ({
      command: `../../../../node_modules/.bin/${command}`,
      cwd: `../../apps/nuqs/copy/${copy}/${folder}`,
      port,
    })),
  ),
});
