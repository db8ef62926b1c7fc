import type { Quartiles } from './meter.js';
import type {
  CatalogueRow,
  FeatureRow,
  Figure,
  Growth,
  ImportRow,
  Retention,
  RoutedRow,
  Row,
  ScenarioResult,
  ServerPageRow,
  WaitRow,
} from './results.js';
import type { RoutedScenario } from './routed/scenarios.js';

const number = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

const withSpread = ([low, median, high]: Quartiles) =>
  low === high ? number(median) : `${number(median)} (${number(low)}–${number(high)})`;

function table(heads: string[], rows: string[][]): string {
  const widths = heads.map((_, column) =>
    Math.max(3, ...[heads, ...rows].map((row) => row[column]!.length)),
  );
  const line = (cells: string[]) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`;
  return [heads, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** A scenario's results as a Markdown section. */
export function scenarioSection({ name, ideal, rows }: ScenarioResult): string {
  const spread = (figure: Figure) => (row: Row) => withSpread(row[figure]!);
  const columns: [head: string, cell: (row: Row) => string][] = [
    ['Renders', spread('renders')],
    ['ms per update', spread('update')],
    ['ms to mount', spread('mount')],
    ['Bytes per hook', (row) => number(row.heap![1])],
  ];
  const cells = (row: Row) =>
    columns.map(([, cell], index) => (row.failure ? (index ? '' : row.failure) : cell(row)));
  return `### ${name}\n\nIdeal renders: ${ideal}.\n\n${table(
    ['Contender', ...columns.map(([head]) => head)],
    rows.map((row) => [row.name, ...cells(row)]),
  )}\n`;
}

export const waitSection = (title: string, rows: WaitRow[]): string =>
  `### ${title}\n\n${table(
    ['Milliseconds', ...rows[0]!.cells.map(({ interaction }) => interaction)],
    rows.map(({ name, cells }) => [name, ...cells.map(({ ms }) => withSpread(ms))]),
  )}\n`;

export const catalogueSection = (rows: CatalogueRow[]): string =>
  `### A real page\n\n${table(
    ['Milliseconds; renders', ...rows[0]!.cells.map(({ interaction }) => interaction)],
    rows.map(({ name, cells }) => [
      name,
      ...cells.map(({ ms, renders }) => `${withSpread(ms)}; ${number(renders)}`),
    ]),
  )}\n`;

export function routedSection({ name, step }: RoutedScenario, rows: RoutedRow[]): string {
  function timesNuqs({ router, ms }: RoutedRow): string {
    const nuqs = rows.find((row) => row.router === router && row.name === 'nuqs');
    return nuqs ? (ms[1] / nuqs.ms[1]).toFixed(2) : '';
  }
  const columns: [head: string, cell: (row: RoutedRow) => string][] = [
    ['Router', (row) => (row === rows.find((it) => it.router === row.router) ? row.router : '')],
    ['Contender', (row) => row.name],
    ['Renders', (row) => number(row.renders[1])],
    [`ms per ${step}`, (row) => withSpread(row.ms)],
    ['× nuqs', timesNuqs],
  ];
  return `### ${name}\n\n${table(
    columns.map(([head]) => head),
    rows.map((row) => columns.map(([, cell]) => cell(row))),
  )}\n`;
}

export const serverPageSection = (rows: ServerPageRow[]): string =>
  `### A server-rendered Next page\n\n${table(
    ['Renders; requests; entries', ...rows[0]!.cells.map(({ step }) => step)],
    rows.map(({ name, cells }) => [
      name,
      ...cells.map(({ renders, requests, entries }) => `${renders}; ${requests}; ${entries}`),
    ]),
  )}\n`;

const besidePeer = (ours: Quartiles, peer: Quartiles) =>
  `${withSpread(ours)}; ${(ours[1] / peer[1]).toFixed(2)}`;

export const featureSection = (rows: FeatureRow[]): string =>
  `### Features\n\n${table(
    ['Microseconds; × the peer', 'Peer', ...rows[0]!.cells.map(({ size }) => `${size} keys`)],
    rows.map(({ name, peer, cells }) => [
      name,
      peer,
      ...cells.map(({ ours, peer }) => besidePeer(ours, peer)),
    ]),
  )}\n`;

export function importSection(rows: ImportRow[]): string {
  const entries = [...new Set(rows.map(({ entry }) => entry))];
  const forms = [...new Set(rows.map(({ form }) => form))];
  const cell = ({ ours, nuqs }: ImportRow) => besidePeer(ours, nuqs);
  return `### Importing in Node\n\n${table(
    ['Milliseconds; × nuqs', ...forms.map((form) => `\`${form}\``)],
    entries.map((entry) => [
      `\`${entry}\``,
      ...rows.filter((row) => row.entry === entry).map(cell),
    ]),
  )}\n`;
}

// What the browser allocates outside the heap of JavaScript cannot be counted.
const memoryCell = (times: number) =>
  times && Number.isFinite(times) ? number(times) : 'not counted';

export const growthSection = (rows: Growth[]): string =>
  `### Ten times the input\n\n${table(
    ['Load', 'Times the time', 'Times the memory allocated'],
    rows.map(({ name, times, memory }) => [name, withSpread(times), memoryCell(memory)]),
  )}\n`;

export const retentionSection = (rows: Retention[]): string =>
  `### Retained memory\n\n${table(
    ['Load', 'Bytes gained in all'],
    rows.map(({ name, bytes }) => [name, number(bytes)]),
  )}\n`;
