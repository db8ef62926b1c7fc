// How long a key or a click waits for the next paint, as INP measures it.
import type { Browser, Page } from '@playwright/test';
import { openTab, quartiles } from '../meter.js';
import type { WaitRow } from '../results.js';
import type { Interaction } from './interactions.js';
import type { WaitContender } from './wait-tables.js';

// Event Timing reports nothing that is quicker.
const LEAST_MS = 16;

/** Runs in the page. */
function observe(durationThreshold: number): void {
  window.waits = [];
  new PerformanceObserver((list) => {
    const events = list.getEntries() as (PerformanceEntry & { interactionId: number })[];
    window.waits.push(...events.filter((event) => event.interactionId).map((it) => it.duration));
  }).observe({ type: 'event', durationThreshold } as PerformanceObserverInit);

  let keyAt = 0;
  addEventListener('keydown', (event) => (keyAt = event.timeStamp), true);
  // The chips change in the same commit as the rows.
  new MutationObserver(() =>
    requestAnimationFrame(() => setTimeout(() => (window.rowsMs = performance.now() - keyAt))),
  ).observe(document.querySelector('.chips')!, { childList: true });
}

/** Runs in the page: resolves once it has had nothing to do for a while. */
async function untilIdle(): Promise<void> {
  for (let calm = 0; calm < 2;) {
    const start = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 40));
    await scheduler.postTask(() => {}, { priority: 'background' });
    calm = performance.now() - start < 70 ? calm + 1 : 0;
  }
}

const rowsOf = (page: Page) =>
  page.evaluate(() => document.querySelector('tbody')!.textContent.slice(0, 2000));

/** Throws if the page does not follow. */
async function measure(page: Page, { prepare, shows }: Interaction): Promise<number> {
  const act = await prepare(page);
  const before = await rowsOf(page);
  await page.evaluate(() => void (window.waits.length = 0));
  await act();
  await page.evaluate(untilIdle);
  await page.waitForFunction((shows) => !!document.querySelector(shows), shows);
  await page.evaluate(untilIdle);
  if ((await rowsOf(page)) === before) throw new Error(`${page.url()} shows the same rows`);
  return Math.max(LEAST_MS, ...(await page.evaluate(() => window.waits)));
}

/** Each round is a new tab for each contender, as a slowed tab keeps a core busy while it is open. */
export async function compareWaits(
  browser: Browser,
  origin: string,
  contenders: WaitContender[],
  rounds: number,
): Promise<WaitRow[]> {
  const names = (contenders[0]?.steps ?? []).flatMap(({ name, price }) =>
    [name ?? [], price ?? []].flat(),
  );
  const runs = contenders.map((it) => ({ ...it, samples: names.map((): number[] => []) }));
  for (let round = 0; round < rounds; round++) {
    for (const { path, steps, slowdown, isIsolated, samples } of runs) {
      const { page } = await openTab(browser, origin + path);
      try {
        await page.locator('tbody tr').first().waitFor();
        if (isIsolated) await page.evaluate(() => document.body.classList.add('isolated'));
        await page.evaluate(observe, LEAST_MS);
        // This warms the code up.
        for (const step of steps) await measure(page, step);
        const session = await page.context().newCDPSession(page);
        await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
        for (const step of [...steps, ...steps]) {
          const ms = await measure(page, step);
          if (step.name) samples[names.indexOf(step.name)]!.push(ms);
          const rowsMs = await page.evaluate(() => window.rowsMs);
          if (step.price) samples[names.indexOf(step.price)]!.push(rowsMs);
        }
      } finally {
        await page.close();
      }
    }
  }
  return runs.map(({ name, samples }) => ({
    name,
    cells: names.map((interaction, at) => ({ interaction, ms: quartiles(samples[at]!) })),
  }));
}

declare global {
  interface Window {
    waits: number[];
    rowsMs: number;
  }
}
