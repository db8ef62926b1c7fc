import type { Browser, Page } from '@playwright/test';

export interface Meter {
  /** Starts a clock, and returns a function that gives the milliseconds spent since. */
  start(): Promise<() => Promise<number>>;
  heap(): Promise<number>;
  /** The bytes that a function has the page allocate, whether or not they are kept. */
  allocated(run: () => Promise<unknown>): Promise<number>;
}

export type Quartiles = [low: number, median: number, high: number];

/** Reads a page's main-thread time, deferred work included, and its heap. */
async function meterFor(page: Page): Promise<Meter> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function metric(wanted: string): Promise<number> {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === wanted)!.value;
  }
  return {
    async start() {
      const start = await metric('TaskDuration');
      return async () => ((await metric('TaskDuration')) - start) * 1000;
    },
    async allocated(run) {
      await session.send('HeapProfiler.startSampling', {
        samplingInterval: 4096,
        includeObjectsCollectedByMajorGC: true,
        includeObjectsCollectedByMinorGC: true,
      });
      await run();
      const { profile } = await session.send('HeapProfiler.stopSampling');
      const sizeOf = (node: typeof profile.head): number =>
        node.children.reduce((sum, child) => sum + sizeOf(child), node.selfSize);
      return sizeOf(profile.head);
    },
    async heap() {
      for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
      return metric('JSHeapUsedSize');
    },
  };
}

export const wait = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

export function quartiles(samples: number[]): Quartiles {
  const sorted = samples.toSorted((a, b) => a - b);
  function at(share: number): number {
    const place = share * (sorted.length - 1);
    const [low, high] = [sorted[Math.floor(place)]!, sorted[Math.ceil(place)]!];
    return Number((low + (high - low) * (place % 1)).toPrecision(3));
  }
  return [at(0.25), at(0.5), at(0.75)];
}

export interface Tab {
  page: Page;
  meter: Meter;
}

/** A new tab, in a process of its own, once the page has set `window.bench`. */
export async function openTab(browser: Browser, url: string): Promise<Tab> {
  const page = await browser.newPage();
  await page.goto(url);
  await page.waitForFunction(() => window.bench);
  return { page, meter: await meterFor(page) };
}

export async function withPage<Result>(
  browser: Browser,
  url: string,
  run: (page: Page, meter: Meter) => Promise<Result>,
): Promise<Result> {
  const { page, meter } = await openTab(browser, url);
  try {
    return await run(page, meter);
  } finally {
    await page.close();
  }
}
