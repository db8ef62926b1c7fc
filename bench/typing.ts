import type { Browser, Page } from '@playwright/test';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { forEveryKey } from './app/keys.js';
import { GAP_MS } from './compare.js';
import { quartiles, wait, withPage, type Meter } from './meter.js';
import type { Row } from './results.js';

const cwd = 'test/apps/next-typing';
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
const PORT = 4340;

type Samples = Record<'renders' | 'update', number[]>;

async function type(page: Page, meter: Meter, samples: Samples): Promise<void> {
  await page.locator('input').press('End');
  let text = 'v';
  for (const letter of 'abcdefghijkl') {
    text += letter;
    await page.evaluate(() => (window.bench.renders = 0));
    const spent = await meter.start();
    await page.keyboard.type(letter);
    await wait(2 * GAP_MS);
    await page.waitForURL((url) => url.searchParams.get('k0') === text);
    const ms = await spent();
    const [renders, shown] = await page.evaluate(
      () => [window.bench.renders, document.querySelector('output')!.textContent] as const,
    );
    if (shown !== text) throw new Error(`${page.url()} shows "${shown}", not "${text}"`);
    if (text.length <= 3) continue;
    samples.update.push(ms);
    samples.renders.push(renders);
  }
}

/** Types into an input under Next's App Router, beside 1,000 readers of 100 keys. */
export async function measureTyping(browser: Browser): Promise<Row[]> {
  execSync('node test/routers/prepare.js', {
    env: { ...env, APPS: '^$' },
    encoding: 'utf8',
    stdio: 'pipe',
  });
  execSync('npx next build', { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  const server = spawn('npx', ['next', 'start', '-H', '127.0.0.1', '-p', String(PORT)], {
    cwd,
    env,
    detached: true,
  });
  try {
    for (let log = ''; !log.includes('Ready');) log += await once(server.stdout, 'data');
    const rows: (Samples & { name: string; path: string })[] = [
      { name: 'useQueryState', path: 'ours', renders: [], update: [] },
      { name: 'nuqs', path: 'nuqs', renders: [], update: [] },
    ];
    for (const row of [...rows, ...rows, ...rows]) {
      const url = `http://127.0.0.1:${PORT}/${row.path}?${new URLSearchParams(forEveryKey('v'))}`;
      await withPage(browser, url, (page, meter) => type(page, meter, row));
    }
    return rows.map(({ name, renders, update }) => ({
      name,
      renders: quartiles(renders),
      update: quartiles(update),
    }));
  } finally {
    process.kill(-server.pid!);
  }
}
