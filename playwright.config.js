import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

const serve = (folder, port) => ({
  command: `npx vite build ${folder} -l error && npx vite preview ${folder} --host 127.0.0.1 --port ${port}`,
  port,
});

export default defineConfig({
  testDir: 'test/e2e',
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { launchOptions },
  projects: [
    { name: 'demo', testMatch: 'demo.spec.js', use: { baseURL: 'http://127.0.0.1:4300' } },
    { name: 'pages', testIgnore: 'demo.spec.js', use: { baseURL: 'http://127.0.0.1:4301' } },
  ],
  webServer: [serve('demo', 4300), serve('test/pages', 4301)],
});
