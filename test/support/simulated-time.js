// A clock on which a test plays alike on any machine, with the real React. React keeps the timer
// functions that it finds when it loads, so import this first.
import { createClock } from '@sinonjs/fake-timers';
import fc from 'fast-check';
import { aroundEach, beforeAll, vi } from 'vitest';

const clock = createClock();
const CLOCK_GLOBALS = [
  ...['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
  ...['requestAnimationFrame', 'cancelAnimationFrame', 'Date'],
];

const someOf = (...values) => fc.array(fc.constantFrom(...values), { minLength: 1, maxLength: 4 });

/**
 * How quick the machine is, as lists of milliseconds that are used in turn. `waits` come before
 * React's tasks. `costs` pass between looks at the time, and so decide where React pauses a render.
 */
export const machine = fc.record({
  waits: someOf(0, 0, 1, 4, 15),
  costs: someOf(0, 0, 0, 0.05, 0.5),
});

function inTurn(values) {
  let count = 0;
  return () => values[count++ % values.length];
}

let nextWait = () => 0;
let nextCost = () => 0;
let workedMs = 0;

/** Lets time pass in the running code. */
export const work = (ms) => (workedMs += ms);

export const pause = (ms) => new Promise((resolve) => clock.setTimeout(resolve, ms));

/** Repeats a check until it passes, for at most five seconds. */
export async function until(check) {
  for (const end = clock.now + 5000; ; await pause(4)) {
    try {
      return check();
    } catch (error) {
      if (clock.now > end) throw error;
    }
  }
}

function enterSimulation() {
  for (const name of CLOCK_GLOBALS) vi.stubGlobal(name, clock[name]);
  vi.stubGlobal('setImmediate', (run) => clock.setTimeout(run, nextWait()));
  // React 16 and 17 then use timers.
  vi.stubGlobal('MessageChannel', undefined);
  performance.now = () => clock.now + work(nextCost());
}

function leaveSimulation() {
  vi.unstubAllGlobals();
  delete performance.now;
}

enterSimulation();
beforeAll(leaveSimulation);

/** Runs one timer after another, and the microtasks between them, until `play` has ended. */
export async function simulate({ waits, costs }, play) {
  await new Promise((resolve) => setImmediate(resolve));
  nextWait = inTurn(waits);
  nextCost = inTurn(costs);
  enterSimulation();
  let isOver = false;
  // The minute at the end leaves the next run no timer, and a rested limit on history calls.
  const result = play().finally(() => pause(60_000));
  result.catch(() => {}).then(() => (isOver = true));
  const end = clock.now + 600_000;
  try {
    for (;;) {
      await new Promise((resolve) => process.nextTick(resolve));
      if (isOver) return result;
      if (!clock.countTimers() || clock.now > end) throw new Error('The test waits without an end');
      clock.next();
    }
  } finally {
    leaveSimulation();
  }
}

/** Runs each test of the file on a quick machine. They must not use `act`, which has real timers. */
export const simulateEachTest = () =>
  aroundEach((runTest) => simulate({ waits: [0], costs: [0] }, runTest));
