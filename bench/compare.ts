import type { Browser, Page } from '@playwright/test';
import { forEveryKey } from './app/keys.js';
import { quartiles, wait, withPage, type Meter } from './meter.js';
import type { Figure, Row } from './results.js';
import type { Scenario } from './scenarios.js';

// Longer than any contender's throttle, so that none hides work.
export const GAP_MS = 130;

// A contender gets fewer updates and rounds if each update takes longer than this.
const PATIENCE_MS = 500;

type Samples = Record<Figure, number[]>;
type Expectation = Pick<Scenario, 'count' | 'hook' | 'key'> & { value: string };

/** Runs in the page: whether the URL and every component show what they should. */
function isRight({ count, hook, key, value }: Expectation): boolean {
  const outputs = [...document.querySelectorAll('output')];
  const expected = (index: number) =>
    hook === 'useIsOpen' ? String(value === `v${index}`) : `k${index % 100}` === key ? value : 'v';
  const inUrl = new URLSearchParams(location.search).get(key)?.replaceAll("'", '');
  return (
    inUrl === value &&
    outputs.length === count &&
    outputs.every((output, index) => output.textContent === expected(index))
  );
}

/** Adds one page load's figures to `samples`. Returns why it could not, if so. */
async function round(
  page: Page,
  meter: Meter,
  { count, hook, key, update, endsUnchanged, warmUps, updates }: Scenario,
  samples: Samples,
): Promise<string | undefined> {
  if (!(await page.evaluate((hook) => hook in window.bench.contender, hook))) return 'absent';
  const takeRenders = () =>
    page.evaluate(() => {
      const { renders } = window.bench;
      window.bench.renders = 0;
      return renders;
    });

  /** The time that an action takes, or nothing if the page is still wrong a while later. */
  async function time(action: () => Promise<unknown>, value: string): Promise<number | undefined> {
    const spent = await meter.start();
    await action();
    for (const pause of [GAP_MS, 500, 2000]) {
      await wait(pause);
      const ms = await spent();
      if (await page.evaluate(isRight, { count, hook, key, value })) return ms;
    }
  }

  const heap = await meter.heap();
  const mount = await time(
    () => page.evaluate((args) => window.bench.mount(...args), [count, hook] as const),
    'v',
  );
  if (mount === undefined) return 'stale';
  samples.mount.push(mount);
  samples.heap.push(((await meter.heap()) - heap) / count);

  const deadline = performance.now() + (warmUps + updates) * PATIENCE_MS;
  for (let step = 0; step < warmUps + updates; step++) {
    const change = [key, `v${step}`] as const;
    await takeRenders();
    const ms = await time(() => page.evaluate(update, change), endsUnchanged ? 'v' : change[1]);
    if (ms === undefined) return 'stale';
    if (step < warmUps) continue;
    samples.update.push(ms);
    samples.renders.push(await takeRenders());
    if (step >= warmUps + 2 && performance.now() > deadline) break;
  }
}

/** Runs one scenario. Contenders take turns, so that the machine's moods reach them alike. */
export async function compare(
  browser: Browser,
  origin: string,
  scenario: Scenario,
  contenders: string[],
): Promise<Row[]> {
  // state-in-url puts quotes around text.
  const searchFor = (name: string) =>
    new URLSearchParams(forEveryKey(name === 'state-in-url' ? "'v'" : 'v'));
  const patience = PATIENCE_MS * scenario.rounds * (scenario.warmUps + scenario.updates);
  const rows = contenders.map((name) => ({
    name,
    spent: 0,
    failure: undefined as string | undefined,
    samples: { renders: [], update: [], mount: [], heap: [] } as Samples,
  }));
  for (let turn = 0; turn < scenario.rounds; turn++) {
    for (const row of rows) {
      if (row.failure || row.spent > patience) continue;
      const start = performance.now();
      row.failure = await withPage(
        browser,
        `${origin}${row.name}?${searchFor(row.name)}`,
        (page, meter) => round(page, meter, scenario, row.samples),
      );
      row.spent += performance.now() - start;
    }
  }
  return rows
    .filter(({ failure }) => failure !== 'absent')
    .map(({ name, failure, samples }): Row => {
      const figures = Object.entries(samples).map(
        ([figure, all]) => [figure, quartiles(all)] as const,
      );
      return failure ? { name, failure } : { name, ...Object.fromEntries(figures) };
    });
}
