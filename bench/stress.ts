import type { Browser, Page } from '@playwright/test';
import type { Stress } from './app/bench.js';
import { quartiles, withPage } from './meter.js';
import type { Growth, Retention } from './results.js';

const namesOf = (page: Page, group: keyof Stress) =>
  page.evaluate((group) => Object.keys(window.bench.contender[group]), group);

/** How much more each load costs at ten times its size. */
export const measureGrowth = (browser: Browser, origin: string): Promise<Growth[]> =>
  withPage(browser, `${origin}stress`, async (page, meter) => {
    const prepare = (name: string, size: number) =>
      page.evaluate(
        ([name, size]) => {
          window.bench.work = window.bench.contender.growth[name]!(size);
        },
        [name, size] as const,
      );
    const work = () => page.evaluate(async () => void (await window.bench.work!()));
    async function time(name: string, size: number): Promise<number> {
      await prepare(name, size);
      const spent = await meter.start();
      await work();
      return spent();
    }
    const bytes = (name: string, size: number) =>
      prepare(name, size).then(() => meter.allocated(work));
    const rows = [];
    for (const name of await namesOf(page, 'growth')) {
      const ratios = [];
      for (let turn = 0; turn < 6; turn++)
        ratios.push((await time(name, 10)) / (await time(name, 1)));
      const memory = (await bytes(name, 10)) / (await bytes(name, 1));
      rows.push({ name, times: quartiles(ratios.slice(1)), memory });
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
