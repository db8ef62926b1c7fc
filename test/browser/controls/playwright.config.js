import { defineConfig } from '@playwright/test';
import { shellLaunchOptions } from '../../../scripts/chromium.js';

export default defineConfig({
  outputDir: '../../../test-results',
  workers: 2,
  fullyParallel: true,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: {
    launchOptions: shellLaunchOptions,
    baseURL: 'http://127.0.0.1:4370',
    locale: 'en-US',
    // The pickers give a local midnight, and `parseAsIsoDate` writes the day in UTC.
    timezoneId: 'UTC',
  },
  webServer: {
    command: 'npx vite preview test/apps/controls --host 127.0.0.1 --port 4370',
    cwd: '../../..',
    port: 4370,
  },
});
