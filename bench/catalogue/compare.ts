import type { Browser, Page } from '@playwright/test';
import { openTab, quartiles, wait, type Tab } from '../meter.js';
import type { CatalogueRow } from '../results.js';
import { interactions, type Interaction } from './interactions.js';

/** Each is a file of `app/contenders`. */
export const catalogueContenders = [
  { file: 'ours', name: 'tracked-params', isOurs: true },
  { file: 'ours-quiet', name: 'tracked-params, `notifyRouter={false}`', isOurs: true },
  { file: 'ours-asking', name: 'tracked-params, a hook in each row', isOurs: true },
  { file: 'nuqs', name: 'nuqs', isOurs: false },
  { file: 'react-router', name: 'React Router', isOurs: false },
  { file: 'tanstack-router', name: 'TanStack Router', isOurs: false },
  { file: 'nuqs-one-hook', name: 'One hook at the top, on nuqs', isOurs: false },
  { file: 'ours-one-hook', name: 'One hook at the top, on ours by alias', isOurs: true },
];

// Long enough for any contender's throttle, and for the frame after it.
const REST_MS = 140;

interface Cost {
  ms: number;
  renders: number;
}

type Sample = Cost & Pick<Interaction, 'name'>;

const rendersOf = (page: Page) => page.evaluate(() => window.bench.renders);

/** Throws if the page or its URL does not follow. */
async function measure({ page, meter }: Tab, { prepare, shows }: Interaction): Promise<Cost> {
  const act = await prepare(page);
  await wait(30);
  const [url, before] = [page.url(), await rendersOf(page)];
  const spent = await meter.start();
  await act();
  // Rests until the page has been nearly idle for a while.
  let ms = await spent();
  for (let earlier = -Infinity; ms - earlier > 5; ms = await spent()) {
    earlier = ms;
    await wait(REST_MS);
  }
  const isShown = await page.evaluate((shows) => !!document.querySelector(shows), shows);
  if (!isShown || page.url() === url) throw new Error(`${page.url()} does not show ${shows}`);
  return { ms, renders: (await rendersOf(page)) - before };
}

/** All are open at once, and take turns at each interaction, so that the machine's moods reach them alike. */
export async function compareCatalogue(
  browser: Browser,
  origin: string,
  contenders: typeof catalogueContenders,
  cycles: number,
): Promise<CatalogueRow[]> {
  const runs = contenders.map((contender) => ({ ...contender, samples: [] as Sample[] }));
  const tabs: Tab[] = [];
  try {
    for (const { file } of runs) tabs.push(await openTab(browser, origin + file));
    // The first cycle only warms the code up.
    for (let cycle = 0; cycle <= cycles; cycle++) {
      for (const interaction of interactions) {
        for (let turn = 0; turn < runs.length; turn++) {
          const index = (turn + cycle) % runs.length;
          const cost = await measure(tabs[index]!, interaction);
          if (cycle) runs[index]!.samples.push({ ...cost, name: interaction.name });
        }
      }
    }
  } finally {
    for (const { page } of tabs) await page.close();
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
