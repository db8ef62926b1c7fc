import type { Browser } from '@playwright/test';
import { openTab, quartiles, type Tab } from '../meter.js';
import type { FeatureRow } from '../results.js';
import { loads, type FeatureName } from './app/loads.js';
import type { FeatureBench } from './app/main.js';

const SIZES = [8, 400];
const SAMPLE_MS = 60;

const benchOf = ({ page }: Tab) =>
  page.evaluateHandle(() => window.bench as unknown as FeatureBench);

/** Mounts a load, and returns a function that gives one checked sample of its microseconds a step. */
async function prepare(tab: Tab, name: FeatureName, size: number) {
  const bench = await benchOf(tab);
  const load = await bench.evaluateHandle((it, [name, size]) => it.prepare(name, size), [
    name,
    size,
  ] as const);
  return async () => {
    const spent = await tab.meter.start();
    const steps = await load.evaluate((it, ms) => it.run(ms), SAMPLE_MS);
    const ms = await spent();
    await load.evaluate((it) => it.check());
    return (1000 * ms) / steps;
  };
}

/** We and the peer have a tab each, and take turns. A first round warms both up, unless it is the only one. */
export async function compareFeatures(
  browser: Browser,
  origin: string,
  rounds: number,
): Promise<FeatureRow[]> {
  const ourTab = await openTab(browser, `${origin}ours`);
  const peerTab = await openTab(browser, `${origin}peer`);
  const rows = [];
  for (const name of Object.keys(loads) as FeatureName[]) {
    const cells = [];
    for (const size of rounds > 1 ? SIZES : SIZES.slice(0, 1)) {
      const sampleOurs = await prepare(ourTab, name, size);
      const samplePeer = await prepare(peerTab, name, size);
      const samples = [];
      for (let round = 0; round < rounds; round++) {
        samples.push({ ours: await sampleOurs(), peer: await samplePeer() });
      }
      const warm = samples.slice(rounds > 1 ? 1 : 0);
      const ours = quartiles(warm.map(({ ours }) => ours));
      cells.push({ size, ours, peer: quartiles(warm.map(({ peer }) => peer)) });
    }
    rows.push({ name, peer: loads[name].peer, cells });
  }
  await ourTab.page.close();
  await peerTab.page.close();
  return rows;
}
