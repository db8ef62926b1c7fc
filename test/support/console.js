import { format } from 'node:util';
import { vi } from 'vitest';

const logs = [];

export function watchConsole() {
  // Notes of writes that gave way to a navigation, which many tests cause.
  vi.spyOn(console, 'info').mockImplementation(() => {});
  for (const level of ['warn', 'error']) {
    vi.spyOn(console, level).mockImplementation((...args) => logs.push(format(...args)));
  }
}

/** The warnings and errors since the last call. Any that a test does not take make it fail. */
export const takeLogs = () => logs.splice(0);
