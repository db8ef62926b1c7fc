import fc from 'fast-check';
import { afterEach, beforeAll, beforeEach, expect, vi } from 'vitest';
import { takeLogs, watchConsole } from './console.js';

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 200),
});

const hasDom = typeof document !== 'undefined';
let cleanup;

// This loads React, so it waits until the test's file has had its chance to replace the timers.
beforeAll(async () => {
  if (hasDom) ({ cleanup } = await import('@testing-library/react'));
});

beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  watchConsole();
  if (!hasDom) return;
  history.pushState(null, '', '/between-tests');
  history.replaceState(null, '', '/');
});

afterEach(async () => {
  await cleanup?.();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  expect(takeLogs(), 'unexpected console output').toEqual([]);
});
