import { vi } from 'vitest';

/** The source reads `DEV`, which only the build turns into a test of `NODE_ENV`. */
export function setMode(mode) {
  vi.stubEnv('NODE_ENV', mode);
  vi.stubEnv('DEV', mode !== 'production');
}
