// The manual's recipe for a server-rendered Next page, beside the same page on its peers.
import { expect, type Browser, type Page } from '@playwright/test';
import type { ServerPageRow } from '../results.js';

export const serverPages = [
  { name: 'tracked-params', path: 'teas', isOurs: true },
  { name: 'nuqs', path: 'teas-by/nuqs', isOurs: false },
  { name: 'Next’s own hooks', path: 'teas-by/own', isOurs: false },
];

interface Fiber {
  tag: number;
  flags: number;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

/** Runs in the page. React reports each commit to its devtools, in production too. */
function countRenders(): void {
  const counts = { renders: 0 };
  // Functions, classes, `forwardRef` and `memo`.
  const components = [0, 1, 11, 15];
  function visit(first: Fiber | null): void {
    for (let fiber = first; fiber; fiber = fiber.sibling) {
      // The lowest flag says that it has rendered.
      if (components.includes(fiber.tag) && fiber.flags & 1) counts.renders++;
      if (fiber.child !== fiber.alternate?.child) visit(fiber.child);
    }
  }
  const onCommitFiberRoot = (_: number, root: { current: Fiber }) => visit(root.current);
  const hook = { supportsFiber: true, inject: () => 1, onCommitFiberRoot };
  Object.assign(window, { counts, __REACT_DEVTOOLS_GLOBAL_HOOK__: hook });
}

const button = (page: Page, name: string) => page.getByRole('button', { name }).first();

type Step = [
  name: string,
  act: (page: Page) => Promise<unknown>,
  firstRow: string,
  hasDialog?: true,
];

const steps: Step[] = [
  ['A page', (page) => page.getByRole('link', { name: 'After page' }).click(), 'green tea 10'],
  [
    'A word',
    (page) => page.getByRole('textbox').pressSequentially('tea', { delay: 30 }),
    'black tea 1',
  ],
  ['A filter', (page) => button(page, 'Only green').click(), 'green tea 2'],
  ['A dialog', (page) => button(page, 'green tea 2').click(), 'green tea 2', true],
  ['Back', (page) => page.goBack(), 'green tea 2'],
];

async function measure(browser: Browser, url: string): Promise<ServerPageRow['cells']> {
  const page = await browser.newPage();
  let requests = 0;
  page.on('request', (request) => (requests += Number(request.url().includes('_rsc='))));
  await page.addInitScript(countRenders);
  await page.goto(url, { waitUntil: 'networkidle' });
  const totals = async () => ({
    requests,
    ...(await page.evaluate(() => ({
      renders: (window as unknown as { counts: { renders: number } }).counts.renders,
      entries: history.length,
    }))),
  });
  const cells = [];
  for (const [step, act, firstRow, hasDialog = false] of steps) {
    const before = await totals();
    await act(page);
    await expect(page.locator('td').first()).toHaveText(firstRow, { timeout: 15_000 });
    await expect(page.locator('dialog')).toBeVisible({ visible: hasDialog });
    await expect(page.locator('table')).toHaveAttribute('aria-busy', 'false');
    await page.waitForTimeout(600);
    const after = await totals();
    const added = (figure: keyof typeof after) => after[figure] - before[figure];
    cells.push({
      step,
      renders: added('renders'),
      requests: added('requests'),
      entries: added('entries'),
    });
  }
  await page.close();
  return cells;
}

export async function compareServerPages(
  browser: Browser,
  origin: string,
  pages: typeof serverPages,
): Promise<ServerPageRow[]> {
  const rows = [];
  for (const { name, path } of pages)
    rows.push({ name, cells: await measure(browser, `${origin}/${path}`) });
  return rows;
}
