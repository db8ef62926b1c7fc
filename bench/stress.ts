import type { Browser, Page } from '@playwright/test';
import type { Stress } from './app/bench.js';
import { quartiles, withPage } from './meter.js';
import type { Growth, Retention } from './results.js';

const namesOf = (page: Page, group: keyof Stress) =>
  page.evaluate((group) => Object.keys(window.bench.contender[group]), group);

/** How much more each load costs at ten times its size. */
export const measureGrowth = (browser: Browser, origin: string): Promise<Growth[]> =>
  withPage(browser, `${origin}stress`, async (page, meter) => {
    async function time(name: string, size: number): Promise<number> {
      await page.evaluate(
        ([name, size]) => {
          window.bench.work = window.bench.contender.growth[name]!(size);
        },
        [name, size] as const,
      );
      const spent = await meter.start();
      await page.evaluate(async () => void (await window.bench.work!()));
      return spent();
    }
    const rows = [];
    for (const name of await namesOf(page, 'growth')) {
      const ratios = [];
      for (let turn = 0; turn < 6; turn++)
        ratios.push((await time(name, 10)) / (await time(name, 1)));
      rows.push({ name, times: quartiles(ratios.slice(1)) });
    }
    return rows;
  });

/** How many bytes the heap gains over each load, once the code is warm. */
export const measureRetention = (browser: Browser, origin: string): Promise<Retention[]> =>
  withPage(browser, `${origin}stress`, async (page, meter) => {
    const rows = [];
    for (const name of await namesOf(page, 'retention')) {
      async function heapAfterLoad() {
        for (let tenth = 0; tenth < 10; tenth++) {
          await page.evaluate((name) => window.bench.contender.retention[name]!(), name);
        }
        await page.waitForTimeout(1200);
        return meter.heap();
      }
      await heapAfterLoad();
      const warm = await heapAfterLoad();
      rows.push({ name, bytes: (await heapAfterLoad()) - warm });
    }
    return rows;
  });
