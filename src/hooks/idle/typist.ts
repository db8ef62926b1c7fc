// A rest is this many times as long as the typist's longer gaps between letters, within bounds.
const REST_IN_GAPS = 1.25;
// Work that takes this many gaps holds a letter up for long enough to be worth a later list.
const HEAVY_IN_GAPS = 1.5;
const SHORTEST_REST_MS = 150;
const LONGEST_REST_MS = 500;
const FIRST_GAP_MS = 180;
// How much a gap still counts after each further letter.
const MEMORY = 0.8;

// A page that is blocked gets its letters late and in bunches. Only `keydown` says when they were typed.
let pressedAt = -Infinity;

function notePress({ isTrusted, timeStamp }: Event): void {
  if (isTrusted) pressedAt = timeStamp;
}

/** Learns how fast someone types. A fixed rest would hold up a quick typist, or interrupt a slow one. */
export interface Typist {
  onLetter(): void;
  /**
   * How long to wait for another letter, before work that takes this long. It is 0 unless the work
   * is well over the time between two letters, and never more than the work.
   */
  restBefore(workMs: number): number;
}

export function createTypist(): Typist {
  // One hesitation lengthens the rest at once, but must not make a heavy list pass for a light one.
  let longGapMs = FIRST_GAP_MS;
  let meanGapMs = FIRST_GAP_MS;
  let lastAt = -Infinity;
  globalThis.addEventListener?.('keydown', notePress, true);
  return {
    onLetter() {
      const at = pressedAt > lastAt ? pressedAt : performance.now();
      const sinceLast = at - lastAt;
      lastAt = at;
      // A longer gap is between words.
      if (sinceLast >= LONGEST_REST_MS) return;
      longGapMs = Math.max(sinceLast, longGapMs * MEMORY);
      meanGapMs = meanGapMs * MEMORY + sinceLast * (1 - MEMORY);
    },
    restBefore(workMs) {
      if (workMs <= meanGapMs * HEAVY_IN_GAPS) return 0;
      return Math.min(
        Math.max(longGapMs * REST_IN_GAPS, SHORTEST_REST_MS),
        LONGEST_REST_MS,
        workMs,
      );
    },
  };
}
