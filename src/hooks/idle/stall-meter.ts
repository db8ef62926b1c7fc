import { after } from '../../runtime/after-paint.js';

// A task this long makes a letter noticeably late.
const HEAVY_MS = 50;
const SAMPLE_MS = 20;
// For a second and a half, which also takes in the render after a usual load.
const SAMPLES = 75;

/** Finds out whether following the URL blocks a page, by how late a timer then fires. */
export interface StallMeter {
  /** The URL has just changed. */
  start(): void;
  isHeavy(): boolean;
  reset(): void;
}

export function createStallMeter(): StallMeter {
  let longestMs = 0;
  let stop: (() => void) | undefined;

  function sample(left: number): void {
    const dueAt = performance.now() + SAMPLE_MS;
    stop = after(SAMPLE_MS, () => {
      // A hidden tab's timers are always late.
      if (globalThis.document?.hidden) return;
      longestMs = Math.max(longestMs, performance.now() - dueAt);
      if (left > 1) sample(left - 1);
    });
  }

  return {
    start() {
      stop?.();
      // One light change, such as to a list with no rows, does not prove a page light.
      longestMs /= 2;
      sample(SAMPLES);
    },
    isHeavy: () => longestMs >= HEAVY_MS,
    reset() {
      stop?.();
      longestMs = 0;
    },
  };
}
