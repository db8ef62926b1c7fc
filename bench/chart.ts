import type { Row } from './results.js';
import { ours } from './scenarios.js';

const [LEFT, BAR, TOP, ROW] = [230, 380, 56, 26];

const LABELS: Record<string, string> = {
  useQueryParams: 'tracked-params, useQueryParams',
  useQueryState: 'tracked-params, useQueryState',
  'tanstack-router': 'TanStack Router',
  'use-query-params': 'use-query-params',
  'react-use-query-params': 'react-use-query-params',
  'react-router': 'React Router',
  nuqs: 'nuqs',
};

/** The time and the renders of one update, as SVG bars. */
export function chart(all: Row[]): string {
  const rows = all.filter(({ name }) => name in LABELS);
  const longest = Math.max(...rows.map(({ update }) => update![1]));
  const bars = rows.map(({ name, update, renders }, index) => {
    const [y, ms, isOurs] = [TOP + index * ROW, update![1], ours.includes(name)];
    const end = LEFT + Math.round((ms / longest) * BAR);
    return `<text x="${LEFT - 12}" y="${y + 4}" text-anchor="end" font-weight="${isOurs ? 700 : 400}">${LABELS[name]}</text>
<path d="M${LEFT} ${y}H${end}" stroke="${isOurs ? '#2b6a4d' : '#b4bcb6'}" stroke-width="16"/>
<text x="${end + 6}" y="${y + 4}">${ms.toFixed(1)} ms, ${renders![1].toLocaleString('en')} renders</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 ${TOP + rows.length * ROW}" font-family="system-ui, sans-serif" font-size="13" fill="#22302a">
<rect width="100%" height="100%" fill="white"/>
<text x="16" y="26" font-size="15" font-weight="700">One key changes, and 10 of 1,000 components read it (less is better)</text>
${bars.join('\n')}
</svg>
`;
}
