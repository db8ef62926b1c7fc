import type { Browser, Page } from '@playwright/test';
import { quartiles, wait, withPage, type Meter } from '../meter.js';
import type { CatalogueRow } from '../results.js';
import { interactions } from './interactions.js';

/** Each is a file of `app/contenders`. */
export const catalogueContenders = [
  { file: 'ours', name: 'tracked-params', isOurs: true },
  { file: 'ours-quiet', name: 'tracked-params, `notifyRouter={false}`', isOurs: true },
  { file: 'nuqs', name: 'nuqs', isOurs: false },
  { file: 'react-router', name: 'React Router', isOurs: false },
  { file: 'tanstack-router', name: 'TanStack Router', isOurs: false },
  { file: 'nuqs-one-hook', name: 'One hook at the top, on nuqs', isOurs: false },
  { file: 'ours-one-hook', name: 'One hook at the top, on ours by alias', isOurs: true },
];

// Long enough for any contender's throttle, and for the frame after it.
const REST_MS = 200;
const CYCLES = 3;

interface Sample {
  name: string;
  ms: number;
  renders: number;
}

const rendersOf = (page: Page) => page.evaluate(() => window.bench.renders);

/** Does each interaction once. Throws if the page or its URL does not follow. */
async function cycle(page: Page, meter: Meter): Promise<Sample[]> {
  const samples = [];
  for (const { name, prepare, shows } of interactions) {
    const act = await prepare(page);
    await wait(50);
    const [url, before] = [page.url(), await rendersOf(page)];
    const spent = await meter.start();
    await act();
    // The meter answers only when the page is free, so this rests until it has been for a while.
    let ms = await spent();
    for (let earlier = -Infinity; ms - earlier > 10; ms = await spent()) {
      earlier = ms;
      await wait(REST_MS);
    }
    const isShown = await page.evaluate((shows) => !!document.querySelector(shows), shows);
    if (!isShown || page.url() === url) throw new Error(`${page.url()} does not show ${shows}`);
    if (name) samples.push({ name, ms, renders: (await rendersOf(page)) - before });
  }
  return samples;
}

/** Runs the interactions on each contender. They take turns. */
export async function compareCatalogue(
  browser: Browser,
  origin: string,
  contenders: typeof catalogueContenders,
  rounds: number,
): Promise<CatalogueRow[]> {
  const runs = contenders.map((contender) => ({ ...contender, samples: [] as Sample[] }));
  for (let turn = 0; turn < rounds; turn++) {
    for (const { file, samples } of runs) {
      await withPage(browser, origin + file, async (page, meter) => {
        await page.locator('tbody').waitFor();
        // This one only warms the code up.
        await cycle(page, meter);
        for (let count = 0; count < CYCLES; count++) samples.push(...(await cycle(page, meter)));
      });
    }
  }
  const names = [...new Set(interactions.flatMap(({ name }) => name ?? []))];
  return runs.map(({ name, isOurs, samples }) => ({
    name,
    isOurs,
    cells: names.map((interaction) => {
      const own = samples.filter((sample) => sample.name === interaction);
      const ms = quartiles(own.map((sample) => sample.ms));
      return { interaction, ms, renders: quartiles(own.map((sample) => sample.renders))[1] };
    }),
  }));
}
