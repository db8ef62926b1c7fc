/** Reads a page's main-thread time, deferred work included, and its heap. */
export async function meterFor(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function metric(wanted) {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === wanted).value;
  }
  return {
    /** Starts a clock, and returns a function that gives the milliseconds spent since. */
    async start() {
      const start = await metric('TaskDuration');
      return async () => ((await metric('TaskDuration')) - start) * 1000;
    },
    async heap() {
      for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
      return metric('JSHeapUsedSize');
    },
  };
}

export const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** The lower quartile, the median and the upper quartile. */
export function quartiles(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  return [0.25, 0.5, 0.75].map((share) => {
    const place = share * (sorted.length - 1);
    const [low, high] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    return Number((low + (high - low) * (place % 1)).toPrecision(3));
  });
}

/** Gives `run` a new tab, in a process of its own, once the page has set `window.bench`. */
export async function withPage(browser, url, run) {
  const page = await browser.newPage();
  try {
    await page.goto(url);
    await page.waitForFunction(() => window.bench);
    return await run(page, await meterFor(page));
  } finally {
    await page.close();
  }
}
