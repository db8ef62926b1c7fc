// Our share of the history calls that a browser allows a page: a burst, and then a steady rate.
// Together they leave a fifth of the limit for the app's own navigation.
const BURST = 40;
// If others use up the whole allowance, we still get a call after this many calls' time.
const LONGEST_WAIT = 4;

/** The steady rate, as the time for one call. */
function callMs(): number {
  const { userAgent } = window.navigator;
  // Chromium and Firefox allow 200 calls in 10 seconds. On iOS they are WebKit, under other names.
  if (/(Chrome|Firefox)\//.test(userAgent)) return 80;
  // WebKit allows 100. Before version 17, those had to last 30 seconds.
  return /(OS |Version\/)1[0-6][._]/.test(userAgent) ? 750 : 250;
}

// When the calls so far would have been made, had they come at the steady rate.
let paidUntil = 0;
let lastTurn = 0;
let isOurTurn = false;
let lastNow = 0;

/** A test's fake timers can move the clock on and then back. What we counted there must not hold. */
function readClock(): number {
  const now = performance.now();
  if (now < lastNow) [paidUntil, lastTurn] = [0, 0];
  lastNow = now;
  return now;
}

/** Counts a history call by anyone: routers echo our writes, out of the same quota. */
export function countCall(): void {
  const now = readClock();
  const ms = callMs();
  paidUntil = Math.min(Math.max(paidUntil, now) + ms, now + (BURST + LONGEST_WAIT) * ms);
}

/** Milliseconds until we may make another call. At 0, we are taken to make it. */
export function delay(): number {
  const now = readClock();
  const ms = callMs();
  const wait = Math.min(paidUntil - (BURST - 1) * ms, lastTurn + LONGEST_WAIT * ms) - now;
  if (wait > 0) return Math.ceil(wait);
  lastTurn = now;
  if (import.meta.env.DEV) isOurTurn = true;
  return 0;
}

/**
 * A test suite starts each test with a new URL, and expects its writes to be synchronous. A
 * running app gets no new allowance, as the browser gives it no new quota.
 */
export function renewForTests(hasChangedUrl: boolean, hasListeners: boolean): void {
  const isReset = !hasListeners || (process.env.NODE_ENV === 'test' && !isOurTurn);
  if (hasChangedUrl && isReset) paidUntil = 0;
  isOurTurn = false;
}
