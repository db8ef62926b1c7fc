import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../../scripts/chromium.js';

const serve = (folder, port) => ({
  command: `npx vite build ${folder} -l error && npx vite preview ${folder} --host 127.0.0.1 --port ${port}`,
  cwd: '../../..',
  port,
});

export default defineConfig({
  outputDir: '../../../test-results',
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { launchOptions },
  projects: [
    { name: 'demo', testMatch: 'demo.spec.js', use: { baseURL: 'http://127.0.0.1:4300' } },
    { name: 'devtools', testMatch: 'devtools.spec.js', use: { baseURL: 'http://127.0.0.1:4302' } },
    {
      name: 'pages',
      testIgnore: /(demo|devtools)\.spec/,
      use: { baseURL: 'http://127.0.0.1:4301' },
    },
  ],
  webServer: [
    serve('demo', 4300),
    serve('test/apps/pages', 4301),
    // The devtools are there only in development.
    { command: 'npx vite demo --host 127.0.0.1 --port 4302', cwd: '../../..', port: 4302 },
  ],
});
