import { defineConfig } from '@playwright/test';
import { shellLaunchOptions } from '../../../scripts/chromium.js';

export default defineConfig({
  outputDir: '../../../test-results',
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { launchOptions: shellLaunchOptions, baseURL: 'http://127.0.0.1:4360' },
  webServer: { command: 'node server.js', cwd: '../../apps/hosts', port: 4360 },
});
