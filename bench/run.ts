import { chromium } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { build, preview } from 'vite';
import { launchOptions } from '../scripts/chromium.js';
import { chart } from './chart.js';
import { compare } from './compare.js';
import { growthSection, retentionSection, scenarioSection } from './report.js';
import type { Row, ScenarioResult } from './results.js';
import { contenders, ours, scenarios } from './scenarios.js';
import { measureGrowth, measureRetention } from './stress.js';
import { measureTyping } from './typing.js';

const { values: flags } = parseArgs({
  options: {
    // One round of the first scenario.
    quick: { type: 'boolean' },
    // Only the floor and our hooks.
    ours: { type: 'boolean' },
    // Only the parts whose name matches.
    only: { type: 'string', default: '' },
    // Rewrites the results and the chart in the docs.
    save: { type: 'boolean' },
  },
});
if (flags.save && (flags.quick || flags.ours || flags.only))
  throw new Error('Only a full run is saved');

await build({ root: 'bench/app' });
const server = await preview({ root: 'bench/app', preview: { host: '127.0.0.1', port: 0 } });
const origin = server.resolvedUrls!.local[0]!;
const browser = await chromium.launch(launchOptions);
const results: ScenarioResult[] = [];

type Part = [name: string, run: () => Promise<string>];

function scenarioPart(
  { name, ideal }: Omit<ScenarioResult, 'rows'>,
  measure: () => Promise<Row[]>,
): Part {
  async function run() {
    const rows = await measure();
    results.push({ name, ideal, rows });
    const isOff = (row: Row) => row.renders?.some((renders) => renders !== ideal) ?? true;
    for (const row of rows.filter((row) => ours.includes(row.name) && isOff(row))) {
      console.error(`${row.name} is stale, or does not render exactly ${ideal} times`);
      process.exitCode = 1;
    }
    return scenarioSection({ name, ideal, rows });
  }
  return [name, run];
}

const names = flags.ours ? ['floor', ...ours] : contenders;
const allParts: Part[] = [
  ...scenarios.map((scenario) =>
    scenarioPart(scenario, () =>
      compare(browser, origin, flags.quick ? { ...scenario, rounds: 1 } : scenario, names),
    ),
  ),
  scenarioPart({ name: 'Typing under Next’s App Router', ideal: 10 }, () => measureTyping(browser)),
  ['Ten times the input', () => measureGrowth(browser, origin).then(growthSection)],
  ['Retained memory', () => measureRetention(browser, origin).then(retentionSection)],
];
const parts = allParts.filter(([name]) => new RegExp(flags.only, 'i').test(name));

const sections = [
  `Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0]!.model.trim()}. ` +
    'Medians, with quartiles in brackets.\n',
];
try {
  console.log(sections[0]);
  for (const [, run] of flags.quick ? parts.slice(0, 1) : parts) {
    sections.push(await run());
    console.log(sections.at(-1));
  }
} finally {
  await browser.close();
  await server.close();
}

if (flags.save) {
  const [method] = readFileSync('docs/benchmark.md', 'utf8').split('## Results\n');
  writeFileSync('docs/benchmark.md', `${method}## Results\n\n${sections.join('\n')}`);
  writeFileSync('docs/benchmark.svg', chart(results[0]!));
}
