// How long a key or a click waits for the next paint, as INP measures it.
import type { Browser, Page } from '@playwright/test';
import { openTab, quartiles, wait } from '../meter.js';
import type { WaitRow } from '../results.js';
import { interactions, type Interaction } from './interactions.js';

const peers = [
  ['nuqs', 'nuqs'],
  ['react-router', 'React Router'],
  ['tanstack-router', 'TanStack Router'],
] as const;

export const waitContenders = [
  { path: 'ours-idle', name: 'tracked-params, `QueryDeferred` and `whenIdle()`', isOurs: true },
  { path: 'ours-deferred', name: 'tracked-params, `QueryDeferred`', isOurs: true },
  { path: 'ours', name: 'tracked-params, neither', isOurs: true },
  ...peers.flatMap(([path, name]) => [
    { path, name, isOurs: false },
    { path: `${path}/by-hand`, name: `${name}, deferred by hand`, isOurs: false },
  ]),
];

export const tableWaitContenders = [
  { path: 'ours-idle/table', name: '`QueryDeferred` and `whenIdle()`', isOurs: true },
  { path: 'ours-deferred/table', name: '`QueryDeferred`', isOurs: true },
  { path: 'ours/table', name: 'Neither', isOurs: true },
];

const PRICE = 'From the last letter to its rows';
const SLOWDOWN = 4;
// Event Timing reports nothing that is quicker.
const LEAST_MS = 16;
const LETTER_GAP_MS = 150;

const word: Interaction = {
  name: 'The slowest letter of a word',
  shows: '.chips [value=leaf]',
  async prepare(page) {
    await page.locator('[type=search]').focus();
    // A typist does not wait for the page, and each press here resolves only once it is handled.
    return () =>
      Promise.all(
        [...'leaf'].map((key, at) => wait(at * LETTER_GAP_MS).then(() => page.keyboard.press(key))),
      );
  },
};

const clearField: Interaction = {
  shows: '.chips:empty',
  prepare: (page) => Promise.resolve(() => page.locator('[type=search]').fill('')),
};

// A letter and a facet, each with its undoing, and then a word.
const steps = [...interactions.slice(0, 4), word, clearField];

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
  contenders: typeof waitContenders,
  rounds: number,
): Promise<WaitRow[]> {
  const names = [...steps.flatMap(({ name }) => name ?? []), PRICE];
  const runs = contenders.map((it) => ({ ...it, samples: names.map((): number[] => []) }));
  for (let round = 0; round < rounds; round++) {
    for (const { path, samples } of runs) {
      const { page } = await openTab(browser, origin + path);
      try {
        await page.locator('tbody tr').first().waitFor();
        await page.evaluate(observe, LEAST_MS);
        // This warms the code up.
        for (const step of steps) await measure(page, step);
        const session = await page.context().newCDPSession(page);
        await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
        for (const step of [...steps, ...steps]) {
          const ms = await measure(page, step);
          if (step.name) samples[names.indexOf(step.name)]!.push(ms);
          if (step === word) samples.at(-1)!.push(await page.evaluate(() => window.rowsMs));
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
