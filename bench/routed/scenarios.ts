import type { Page } from '@playwright/test';
import { GAP_MS } from '../compare.js';
import { wait, type Meter } from '../meter.js';
import type { Routed } from './contenders.js';

/** What `test/apps/bench/screen.jsx` offers as `window.bench`. */
interface RoutedBench {
  renders: number;
  fillLayout(count: number): void;
}

/** The cost of one letter or one navigation. */
export interface Step {
  ms: number;
  renders: number;
}

export interface RoutedScenario {
  name: string;
  /** What one step is. */
  step: string;
  page: string;
  /** The renders that our hooks must have for each step. */
  ourRenders: number;
  rounds: number;
  /** Measures one page load. Throws if the page ends up wrong. */
  round(page: Page, meter: Meter, contender: Routed): Promise<Step[]>;
}

// Long enough for any contender's throttle, and for the router's work after it.
const REST_MS = 520;

const takeCounts = (page: Page) =>
  page.evaluate(() => {
    const bench = window.bench as unknown as RoutedBench;
    const { renders } = bench;
    bench.renders = 0;
    return { renders };
  });

/** Shares out among its steps all that an action costs, up to the end of a rest. */
async function measure(page: Page, meter: Meter, steps: number, action: () => Promise<unknown>) {
  await takeCounts(page);
  const spent = await meter.start();
  await action();
  await wait(REST_MS);
  const ms = await spent();
  const { renders } = await takeCounts(page);
  return { ms: ms / steps, renders: renders / steps };
}

async function checkTyped(page: Page, text: string, { tellsRouter }: Routed): Promise<void> {
  const shown = [
    new URL(page.url()).searchParams.get('k0'),
    await page.locator('output').nth(9).textContent(),
    ...(tellsRouter ? [await page.locator('#router').textContent()] : []),
  ];
  if (shown.some((value) => value !== text)) {
    throw new Error(`${page.url()} shows ${shown.join()} after "${text}" was typed`);
  }
}

/** Types words with real key presses. The first only warms the code up. */
const typing =
  (words: string[]): RoutedScenario['round'] =>
  async (page, meter, contender) => {
    await page.locator('input').press('End');
    const steps = [];
    let text = 'v';
    for (const word of words) {
      const type = () => page.keyboard.type(word, { delay: GAP_MS });
      steps.push(await measure(page, meter, word.length, type));
      text += word;
    }
    await checkTyped(page, text, contender);
    return steps.slice(1);
  };

const navigating: RoutedScenario['round'] = async (page, meter) => {
  await page.evaluate(() => (window.bench as unknown as RoutedBench).fillLayout(1000));
  await page.waitForFunction(() => document.querySelectorAll('output').length === 1000);
  await wait(REST_MS);
  const steps = [];
  for (const next of 'babab') {
    const click = () => page.evaluate(() => document.querySelector('a')!.click());
    steps.push(await measure(page, meter, 1, click));
    const shown = await page.evaluate(() =>
      [...document.querySelectorAll('h1, output')].map((node) => node.textContent).join(''),
    );
    if (shown !== 'v'.repeat(1000) + next) throw new Error(`${page.url()} is not page ${next}`);
  }
  return steps.slice(1);
};

export const routedScenarios: RoutedScenario[] = [
  {
    name: 'Typing under each router',
    step: 'letter',
    page: 'search',
    ourRenders: 2,
    rounds: 3,
    round: typing(['iced', 'jasminetea', 'peppermint']),
  },
  {
    name: 'A navigation under a layout of 1,000 hooks',
    step: 'navigation',
    page: 'a',
    ourRenders: 1000,
    rounds: 2,
    round: navigating,
  },
];
