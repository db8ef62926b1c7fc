import { after } from '../../runtime/after-paint.js';

const SAMPLE_MS = 20;
// For a second and a half, which also takes in the render after a usual load.
const SAMPLES = 75;

/** Estimates how long a page takes to follow the URL, by how late a timer then fires. */
export interface WorkMeter {
  /** The URL has just changed. */
  start(): void;
  workMs(): number;
  reset(): void;
}

export function createWorkMeter(): WorkMeter {
  let workMs = 0;
  let startedAt = 0;
  let stop: (() => void) | undefined;

  /** @param blockedMs How long the page has been blocked, with no break. */
  function sample(left: number, blockedMs: number): void {
    const dueAt = performance.now() + SAMPLE_MS;
    stop = after(SAMPLE_MS, () => {
      // A hidden tab's timers are always late.
      if (globalThis.document?.hidden) return;
      const lateMs = performance.now() - dueAt;
      const stallMs = lateMs > SAMPLE_MS ? blockedMs + lateMs : 0;
      // The time before a stall may be a transition, which blocks no timer, or only a wait for the
      // server. We count as much of it as the stall itself took.
      workMs = Math.max(workMs, Math.min(performance.now() - startedAt, 2 * stallMs));
      if (left > 1) sample(left - 1, stallMs);
    });
  }

  return {
    start() {
      stop?.();
      // One light change, such as to a list with no rows, does not prove a page light.
      workMs /= 2;
      startedAt = performance.now();
      sample(SAMPLES, 0);
    },
    workMs: () => workMs,
    reset() {
      stop?.();
      workMs = 0;
    },
  };
}
