import type { CatalogueRow } from './results.js';

const [LEFT, WIDTH, BAR, TOP, ROW] = [330, 150, 100, 76, 26];

/** The real page's times as SVG bars. Each interaction has a column, and a scale of its own. */
export function chart(rows: CatalogueRow[]): string {
  const y = (index: number) => TOP + index * ROW;
  const names = rows.map(
    ({ name, isOurs }, index) =>
      `<text x="${LEFT - 12}" y="${y(index) + 4}" text-anchor="end" font-weight="${isOurs ? 700 : 400}">${name.replaceAll('`', '')}</text>`,
  );
  const columns = rows[0]!.cells.flatMap(({ interaction }, column) => {
    const x = LEFT + column * WIDTH;
    const medians = rows.map(({ cells }) => cells[column]!.ms[1]);
    const bars = medians.map((ms, index) => {
      const end = x + Math.round((ms / Math.max(...medians)) * BAR);
      return `<path d="M${x} ${y(index)}H${end}" stroke="${rows[index]!.isOurs ? '#2b6a4d' : '#b4bcb6'}" stroke-width="16"/>
<text x="${end + 5}" y="${y(index) + 4}">${Math.round(ms)}</text>`;
    });
    return [`<text x="${x}" y="${TOP - 18}" font-weight="700">${interaction}</text>`, ...bars];
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LEFT + rows[0]!.cells.length * WIDTH} ${y(rows.length)}" font-family="system-ui, sans-serif" font-size="13" fill="#22302a">
<rect width="100%" height="100%" fill="white"/>
<text x="16" y="26" font-size="15" font-weight="700">A catalogue of 500 rows: milliseconds of main-thread time (less is better)</text>
${[...names, ...columns].join('\n')}
</svg>
`;
}
