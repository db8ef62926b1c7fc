import { chromium } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { build, preview } from 'vite';
import { launchOptions } from '../scripts/chromium.js';
import { catalogueContenders, compareCatalogue } from './catalogue/compare.js';
import { waitTables, type WaitContender } from './catalogue/wait-tables.js';
import { compareWaits } from './catalogue/wait.js';
import { chart } from './chart.js';
import { compare } from './compare.js';
import { compareFeatures } from './features/compare.js';
import { compareImports } from './import.js';
import {
  catalogueSection,
  featureSection,
  growthSection,
  importSection,
  retentionSection,
  routedSection,
  scenarioSection,
  serverPageSection,
  waitSection,
} from './report.js';
import type { Row } from './results.js';
import { compareRouted } from './routed/compare.js';
import { routedContenders } from './routed/contenders.js';
import { routedScenarios, type RoutedScenario } from './routed/scenarios.js';
import { compareServerPages, serverPages } from './routed/server-page.js';
import { startServers, type Servers } from './routed/servers.js';
import { contenders, ours, scenarios, type Scenario } from './scenarios.js';
import { measureGrowth, measureRetention } from './stress.js';

const { values: flags } = parseArgs({
  options: {
    // One round of the real page, of the first scenario under each router, and of the first without.
    quick: { type: 'boolean' },
    // Only the floor and our hooks.
    ours: { type: 'boolean' },
    // Only the parts whose name matches.
    only: { type: 'string', default: '' },
    // Of the wait's contenders and those without a router's page, only those whose name matches.
    with: { type: 'string', default: '' },
    // Rewrites the results and the chart in the docs.
    save: { type: 'boolean' },
  },
});
if (flags.save && (flags.quick || flags.ours || flags.only || flags.with))
  throw new Error('Only a full run is saved');

async function serve(root: string) {
  await build({ root });
  const server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } });
  return { origin: server.resolvedUrls!.local[0]!, close: () => server.close() };
}

const app = await serve('bench/app');
const catalogue = await serve('bench/catalogue/app');
const { origin } = app;
const browser = await chromium.launch(launchOptions);
let chartRows: Row[] = [];
let servers: Servers | undefined;

type Part = [name: string, run: () => Promise<string>];

const withRounds = <Any extends { rounds: number }>(scenario: Any): Any =>
  flags.quick ? { ...scenario, rounds: 1 } : scenario;

function checkRenders(name: string, renders: number[] | undefined, expected: number): void {
  if (renders?.every((count) => count === expected)) return;
  console.error(`${name} is stale, or does not render exactly ${expected} times`);
  process.exitCode = 1;
}

function scenarioPart(scenario: Scenario): Part {
  const { name, ideal } = scenario;
  async function run() {
    const all = flags.ours ? ['floor', ...ours] : contenders;
    const names = all.filter((name) => new RegExp(flags.with).test(name));
    const rows = await compare(browser, origin, withRounds(scenario), names);
    for (const row of rows) if (ours.includes(row.name)) checkRenders(row.name, row.renders, ideal);
    if (scenario === scenarios[0]) chartRows = rows;
    return scenarioSection({ name, ideal, rows });
  }
  return [name, run];
}

function routedPart(scenario: RoutedScenario): Part {
  async function run() {
    servers ??= await startServers();
    const chosen = routedContenders.filter(({ isOurs }) => isOurs || !flags.ours);
    const rows = await compareRouted(browser, servers, withRounds(scenario), chosen);
    for (const { router, name, renders } of rows.filter(({ isOurs }) => isOurs)) {
      checkRenders(`${name} under ${router}`, renders, scenario.ourRenders);
    }
    return routedSection(scenario, rows);
  }
  return [scenario.name, run];
}

async function runCatalogue(): Promise<string> {
  const chosen = catalogueContenders.filter(({ isOurs }) => isOurs || !flags.ours);
  return catalogueSection(
    await compareCatalogue(browser, catalogue.origin, chosen, flags.quick ? 1 : 6),
  );
}

async function runServerPages(): Promise<string> {
  servers ??= await startServers();
  const chosen = serverPages.filter(({ isOurs }) => isOurs || !flags.ours);
  return serverPageSection(await compareServerPages(browser, servers.origins.next, chosen));
}

async function runFeatures(): Promise<string> {
  const features = await serve('bench/features/app');
  try {
    return featureSection(await compareFeatures(browser, features.origin, flags.quick ? 1 : 6));
  } finally {
    await features.close();
  }
}

function waitPart([title, all]: [string, WaitContender[]]): Part {
  const chosen = all.filter(
    ({ name, isOurs }) => (isOurs || !flags.ours) && new RegExp(flags.with).test(name),
  );
  const rounds = flags.quick ? 1 : 2;
  const run = async () =>
    waitSection(title, await compareWaits(browser, catalogue.origin, chosen, rounds));
  return [title, run];
}

const groups: Part[][] = [
  Object.entries(waitTables).map(waitPart),
  [['A real page', runCatalogue]],
  routedScenarios.map(routedPart),
  [['A server-rendered Next page', runServerPages]],
  [['Features', runFeatures]],
  [
    ...scenarios.map(scenarioPart),
    ['Ten times the input', () => measureGrowth(browser, origin).then(growthSection)],
    ['Retained memory', () => measureRetention(browser, origin).then(retentionSection)],
  ],
  [
    [
      'Importing in Node',
      () => Promise.resolve(importSection(compareImports(flags.quick ? 1 : 21))),
    ],
  ],
];
const parts = groups.flatMap((group) =>
  group
    .filter(([name]) => new RegExp(flags.only, 'i').test(name))
    .slice(0, flags.quick ? 1 : undefined),
);

const machine =
  `Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0]!.model.trim()}. ` +
  'Medians, with quartiles in brackets.\n';
const sections = new Map<string, string>();
try {
  console.log(machine);
  for (const [name, run] of parts) {
    sections.set(name, await run());
    console.log(sections.get(name));
  }
} finally {
  await browser.close();
  await app.close();
  await catalogue.close();
  servers?.close();
}

// The tables that help someone choose a library. The others are only printed.
const SAVED = [
  'One key changes, 1,000 components',
  'One of 1,000 rows opens',
  'The wait',
  'The wait, without the CSS',
  'Typing under each router',
];

if (flags.save) {
  const results = [machine, ...SAVED.map((name) => sections.get(name))].join('\n');
  const [method] = readFileSync('docs/benchmark.md', 'utf8').split('## Results\n');
  writeFileSync('docs/benchmark.md', `${method}## Results\n\n${results}`);
  writeFileSync('docs/benchmark.svg', chart(chartRows));
}
