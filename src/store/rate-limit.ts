import type { WriteOptions } from './options.js';

/**
 * When a write's debounce or throttle ends, unless it need not wait.
 *
 * @param superseded The pending write to the same key, which this one takes the place of.
 */
export function dueAtOf(
  { limitUrlUpdates }: WriteOptions,
  lastWriteAt: number,
  superseded: { dueAt?: number } | undefined,
): number | undefined {
  const { method, timeMs = 0 } = limitUrlUpdates ?? {};
  const now = performance.now();
  if (!(timeMs > 0)) return;
  if (method === 'debounce' || timeMs === Infinity) return now + timeMs;
  // A test's fake timers can turn the clock back.
  if (now < lastWriteAt) return;
  // Writes to other keys move `lastWriteAt` on, and must not put off a key that is waiting.
  const dueAt = Math.min(lastWriteAt + timeMs, superseded ? (superseded.dueAt ?? now) : Infinity);
  return dueAt > now ? dueAt : undefined;
}
