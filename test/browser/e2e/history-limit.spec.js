import { expect } from '@playwright/test';
import { expectSearch, test } from './fixtures.js';

const exhaustQuota = () => {
  for (let call = 1; call <= 300; call++) history.replaceState(null, '', `?call=${call}`);
};

test.beforeEach(async ({ page }) => {
  await page.goto('/counter');
  await expect(page.getByRole('button')).toHaveText('0');
});

test('thousands of writes land the last, and leave room for the app', async ({ page }) => {
  const ownPush = await page.evaluate(async () => {
    for (let n = 1; n <= 3000; n++) {
      if (n % 2) window.setN(n);
      else window.setParams({ n: String(n) }, true);
      await (n % 20 || new Promise((resolve) => setTimeout(resolve)));
    }
    history.pushState(null, '', '/counter/next');
    return location.pathname + location.search;
  });
  expect(ownPush).toBe('/counter/next');
  await page.goBack();
  await expectSearch(page, '?n=3000');
  await expect(page.getByRole('button')).toHaveText('3000');
});

test('a write that the browser drops is retried', async ({ page, problems }) => {
  await page.evaluate(exhaustQuota);
  expect(page.url(), 'the limit is on').not.toContain('call=300');
  await page.getByRole('button').click();
  await expect(page.getByRole('button')).toHaveText('1');
  await expect.poll(() => page.url()).toMatch(/&n=1$/);
  const ours = problems.splice(0).filter((problem) => !problem.startsWith('Throttling navigation'));
  expect(ours).toEqual([expect.stringContaining('The URL refused a write')]);
});

// Chromium refuses a query in a srcdoc frame, unless that is sandboxed.
for (const [sandbox, search, reports] of [
  ['', '', [expect.stringContaining('The URL refused a write')]],
  ['sandbox="allow-scripts"', '?n=3', []],
]) {
  test(`state works in a srcdoc frame ${sandbox}`, async ({ page, problems }) => {
    await page.evaluate(async (sandbox) => {
      const html = await (await fetch('/')).text();
      document.body.innerHTML = `<iframe ${sandbox}></iframe>`;
      document.querySelector('iframe').srcdoc = html;
    }, sandbox);
    const button = page.frameLocator('iframe').getByRole('button');
    for (const count of ['1', '2', '3']) {
      await button.click();
      await expect(button).toHaveText(count);
    }
    expect([await button.evaluate(() => location.search), problems.splice(0)]).toEqual([
      search,
      reports,
    ]);
  });
}
