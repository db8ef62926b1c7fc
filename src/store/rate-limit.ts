import type { WriteOptions } from './options.js';

/** How many milliseconds a write's debounce or throttle holds it back. */
export function waitFor({ limitUrlUpdates }: WriteOptions, lastWriteAt: number): number {
  const { method, timeMs = 0 } = limitUrlUpdates ?? {};
  if (!timeMs || method === 'debounce' || timeMs === Infinity) return timeMs;
  const rested = performance.now() - lastWriteAt;
  // A test's fake timers can turn the clock back.
  return rested < 0 ? 0 : timeMs - rested;
}
