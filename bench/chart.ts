import type { Row, ScenarioResult } from './results.js';
import { ours } from './scenarios.js';

const [LEFT, WIDTH, TOP, ROW] = [190, 400, 56, 26];

/** A scenario's time per update as an SVG bar chart, with whiskers for the quartiles. */
export function chart({ name, rows }: ScenarioResult): string {
  const sorted = rows
    .filter((row): row is Required<Row> => !row.failure)
    .sort((a, b) => a.update[1] - b.update[1]);
  const x = (ms: number) =>
    (LEFT + (ms / Math.max(...sorted.map((row) => row.update[2]))) * WIDTH).toFixed(1);
  const bars = sorted.map(({ name, update: [low, median, high], renders }, index) => {
    const y = TOP + index * ROW;
    const isOurs = ours.includes(name);
    return `<text x="${LEFT - 10}" y="${y + 4}" text-anchor="end" font-weight="${isOurs ? 700 : 400}">${name}</text>
<path d="M${LEFT} ${y}H${x(median)}" stroke="${isOurs ? '#2b6a4d' : '#b4bcb6'}" stroke-width="16"/>
<path d="M${x(low)} ${y}H${x(high)}" stroke="#22302a"/>
<text x="${+x(high) + 8}" y="${y + 4}">${median} ms, ${renders[1].toLocaleString('en')} renders</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 ${TOP + sorted.length * ROW}" font-family="system-ui, sans-serif" font-size="13" fill="#22302a">
<rect width="100%" height="100%" fill="white"/>
<text x="16" y="26" font-size="15" font-weight="700">${name}: main-thread time per update (less is better)</text>
${bars.join('\n')}
</svg>
`;
}
