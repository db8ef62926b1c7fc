const number = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

const withSpread = ([low, median, high]) =>
  low === high ? number(median) : `${number(median)} (${number(low)}–${number(high)})`;

function table(heads, rows) {
  const widths = heads.map((_, column) =>
    Math.max(3, ...[heads, ...rows].map((row) => row[column].length)),
  );
  const line = (cells) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [heads, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** A scenario's results as a Markdown section. */
export function scenarioSection({ name, ideal, rows }) {
  const floor = rows.find((row) => row.name === 'floor');
  const ratio = (figure) => (row) => (row[figure][1] / floor[figure][1]).toFixed(2);
  const columns = [
    ['Renders', (row) => withSpread(row.renders)],
    ['ms per update', (row) => withSpread(row.update)],
    ...(floor
      ? [
          ['× floor', ratio('update')],
          ['ms to mount', (row) => withSpread(row.mount)],
          ['× floor', ratio('mount')],
          ['Bytes per hook', (row) => withSpread(row.heap)],
        ]
      : []),
  ];
  const cells = (row) =>
    columns.map(([, cell], index) => (row.failure ? (index ? '' : row.failure) : cell(row)));
  return `### ${name}\n\nIdeal renders: ${ideal}.\n\n${table(
    ['Contender', ...columns.map(([head]) => head)],
    rows.map((row) => [row.name, ...cells(row)]),
  )}\n`;
}

export const growthSection = (rows) =>
  `### Ten times the input\n\n${table(
    ['Load', 'Times the cost'],
    rows.map(({ name, times }) => [name, withSpread(times)]),
  )}\n`;

export const retentionSection = (rows) =>
  `### Retained memory\n\n${table(
    ['Load', 'Bytes gained in all'],
    rows.map(({ name, bytes }) => [name, number(bytes)]),
  )}\n`;
