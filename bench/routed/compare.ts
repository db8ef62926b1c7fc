import type { Browser } from '@playwright/test';
import { quartiles, withPage } from '../meter.js';
import type { RoutedRow } from '../results.js';
import type { Routed } from './contenders.js';
import type { RoutedScenario, Step } from './scenarios.js';
import type { Servers } from './servers.js';

const SEARCH = Array.from({ length: 10 }, (_, index) => `k${index}=v`).join('&');

/** Runs one scenario under each router. Contenders take turns. */
export async function compareRouted(
  browser: Browser,
  { origins }: Servers,
  scenario: RoutedScenario,
  contenders: Routed[],
): Promise<RoutedRow[]> {
  const runs = contenders.map((contender) => ({ contender, steps: [] as Step[] }));
  for (let turn = 0; turn < scenario.rounds; turn++) {
    for (const { contender, steps } of runs) {
      const url = `${origins[contender.server]}/${contender.path}/${scenario.page}?${SEARCH}`;
      steps.push(
        ...(await withPage(browser, url, (page, meter) => scenario.round(page, meter, contender))),
      );
    }
  }
  return runs.map(({ contender, steps }) => {
    const figure = (name: keyof Step) => quartiles(steps.map((step) => step[name]));
    return {
      ...contender,
      ms: figure('ms'),
      renders: figure('renders'),
    };
  });
}
