// WebKit allows 100 history calls in 10 seconds, the fewest of any engine. A burst of 40 and then
// 4 a second make at most 80, which leaves room for the app's own navigation.
const BURST = 40;
const CALL_MS = 250;
// However many calls others make, we get one a second.
const LONGEST_WAIT_MS = 1000;

/** Our share of the history calls that a browser allows a page. */
export interface Allowance {
  /** Counts a history call by anyone: routers echo our writes, out of the same quota. */
  count(hasChangedUrl: boolean, hasListeners: boolean): void;
  /** Milliseconds until we may make another call. At 0, we are taken to make it. */
  delay(): number;
}

export function createAllowance(): Allowance {
  // When the calls so far would have been made, had they come at the steady rate.
  let paidUntil = 0;
  let lastTurn = 0;
  let isOurTurn = false;
  return {
    count(hasChangedUrl, hasListeners) {
      // A test suite starts each test with a new URL, and expects its writes to be synchronous. A
      // running app gets no new allowance, as the browser gives it no new quota.
      const isFreshStart =
        hasChangedUrl && (!hasListeners || (process.env.NODE_ENV === 'test' && !isOurTurn));
      isOurTurn = false;
      const now = performance.now();
      const limit = now + BURST * CALL_MS + LONGEST_WAIT_MS;
      paidUntil = isFreshStart ? 0 : Math.min(Math.max(paidUntil, now) + CALL_MS, limit);
    },
    delay() {
      const now = performance.now();
      const allowedAt = Math.min(paidUntil - (BURST - 1) * CALL_MS, lastTurn + LONGEST_WAIT_MS);
      if (allowedAt > now) return Math.ceil(allowedAt - now);
      lastTurn = now;
      isOurTurn = true;
      return 0;
    },
  };
}
