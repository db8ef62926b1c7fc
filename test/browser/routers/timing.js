// A busy machine can pause a test between any two steps, so no step may race a timer in the page.

/** Holds back the end of every load and action, whether it runs in the page or on the server. */
function holdRouterWork() {
  const { app, fetch: realFetch } = window;
  const { promise: released, resolve } = Promise.withResolvers();
  function hold() {
    app.isHolding = true;
    return released;
  }
  app.inLoader = app.inAction = hold;
  window.fetch = (...args) => realFetch(...args).finally(hold);
  app.release = () => {
    app.isHolding = false;
    app.inLoader = app.inAction = undefined;
    window.fetch = realFetch;
    resolve();
  };
}

/** Timers of 100 ms or more then run only by `app.pass`. */
function stopLongTimers() {
  const { setTimeout: realTimeout, clearTimeout: realClear } = window;
  const timers = new Map();
  let now = 0;
  let lastId = 0;
  window.setTimeout = (run, ms, ...args) => {
    if (!(ms >= 100)) return realTimeout(run, ms, ...args);
    timers.set(--lastId, { run: () => run(...args), at: now + ms });
    return lastId;
  };
  window.clearTimeout = (id) => timers.delete(id) || realClear(id);
  window.app.pass = (ms) => {
    now += ms;
    for (const [id, { run, at }] of timers) if (at <= now && timers.delete(id)) run();
  };
  window.app.startClock = () => {
    window.setTimeout = realTimeout;
    timers.forEach(({ at }) => realTimeout(() => window.app.pass(at - now), at - now));
  };
}

/**
 * The React in Next 15 pauses after a component has suspended. If the part of the server's answer
 * that it lacks arrives during that pause, the navigation stalls until the next render, even in an
 * app without this library. So each part is handed over only when React has no task waiting.
 */
export function streamWhenIdle() {
  const { fetch: realFetch, scheduler } = window;
  const transform = (part, stream) =>
    scheduler.postTask(() => stream.enqueue(part), { priority: 'background' });
  window.fetch = async (...args) => {
    const response = await realFetch(...args);
    if (!response.headers.get('content-type')?.startsWith('text/x-component')) return response;
    const body = response.body.pipeThrough(new TransformStream({ transform }));
    return Object.defineProperty(response, 'body', { value: body });
  };
}

/** The driver's ways to put a step before or after something that the page does by itself. */
export const timing = (page) => ({
  /** Leaves time for something that must not happen, and for the page to do the work it has. */
  rest: (ms = 150) =>
    page.evaluate(
      (delay) => window.scheduler.postTask(() => {}, { delay, priority: 'background' }),
      ms,
    ),

  /** Calls `meanwhile` while the load or action that `start` begins is under way. */
  async during(start, meanwhile) {
    await page.evaluate(holdRouterWork);
    await start();
    await page.waitForFunction(() => window.app.isHolding);
    await meanwhile();
    await page.evaluate(() => window.app.release());
  },

  /** Returns the function that moves the page's clock on by some milliseconds. */
  async stopClock() {
    await page.evaluate(stopLongTimers);
    return (ms) => page.evaluate((ms) => window.app.pass(ms), ms);
  },

  startClock: () => page.evaluate(() => window.app.startClock()),
});
