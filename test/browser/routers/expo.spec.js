import { expect } from '@playwright/test';
import { expectSearch, test } from '../e2e/fixtures.js';

test('each screen of Expo Router reads and writes its own params @smoke', async ({ page }) => {
  const screens = page.locator('output');
  await page.goto('/a?n=1');
  await expect(screens).toHaveText(['a:1:1']);
  await page.evaluate(
    async () => void (await Promise.all([1, 2].map(() => window.setN((n) => n + 1)))),
  );
  await expect(screens).toHaveText(['a:3:3']);
  await expectSearch(page, '?n=3');

  await page.evaluate(() => window.router.push('/b?n=7'));
  await expect(screens).toHaveText(['a:3:3', 'b:7:7']);
  await page.evaluate(() => window.queryStore.write({ n: null }));
  await expect(screens).toHaveText(['a:3:3', 'b:0:undefined']);
  await expectSearch(page, '');

  await page.evaluate(() => window.router.back());
  await expect(screens).toHaveText(['a:3:3']);
  await expectSearch(page, '?n=3');
});

test('a prefetched screen can write once it is shown @smoke', async ({ page }) => {
  const screens = page.locator('output');
  await page.goto('/a');
  await expect(screens).toHaveText(['a:0:undefined']);
  await page.evaluate(() => window.router.prefetch('/b?n=7'));
  await expect(screens).toHaveCount(2);
  await page.evaluate(() => window.router.push('/b?n=7'));
  await expectSearch(page, '?n=7');
  await page.waitForFunction(() => window.shown === 'b');
  await page.evaluate(() => void window.setN(8));
  await expect(screens).toHaveText(['a:0:undefined', 'b:8:8']);
  await expectSearch(page, '?n=8');
});

test('the provider changes nothing for an app that never writes @smoke', async ({ page }) => {
  async function play(withoutAdapter) {
    await page.goto('about:blank');
    const script = await page.addInitScript((is) => (window.withoutAdapter = is), withoutAdapter);
    await page.goto('/a?n=1');
    await script.dispose();
    const seen = [];
    for (const [step, search] of [
      [() => window.router.push('/b?n=2'), '?n=2'],
      [() => window.router.setParams({ n: 3 }), '?n=3'],
      [() => window.router.replace('/c?n=4'), '?n=4'],
      [() => window.router.back(), '?n=1'],
    ]) {
      await page.waitForFunction(() => window.router);
      await page.evaluate(step);
      await expectSearch(page, search);
      // The last part is the router's own.
      await expect(page.locator('output').last()).toHaveText(new RegExp(`:${search.slice(3)}$`));
      seen.push([
        await page.locator('output').count(),
        await page.evaluate(() => navigation.entries().map(({ url }) => url)),
      ]);
    }
    return seen;
  }
  const without = await play(true);
  expect(await play(false)).toEqual(without);
});

test('no write is lost in the queue of Expo Router @smoke', async ({ page }) => {
  await page.goto('/a?q=tea');
  await expect(page.locator('output')).toHaveText('a:0:undefined');
  await page.evaluate(async () => {
    for (let count = 0; count < 3; count++) await window.setN((n) => n + 1);
  });
  await expect(page.locator('output')).toHaveText('a:3:3');

  await page.evaluate(() => {
    window.queryStore.write({ gone: '1' });
    window.queryStore.write({ gone: null, n: '4' });
  });
  await expectSearch(page, '?q=tea&n=4');

  await page.locator('input').press('Home');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('xyz');
  await expectSearch(page, '?q=txyzea&n=4');
  await expect(page.locator('input')).toHaveValue('txyzea');

  await page.evaluate(() => window.router.setParams({ n: 9 }));
  await expect(page.locator('output')).toHaveText('a:9:9');
});

test('a link of useHref stays on its screen, with the segments in the path @smoke', async ({
  page,
}) => {
  const link = (name) => page.getByRole('link', { name });
  for (const path of ['/teas/a%2Fb/c', '/shop']) {
    await page.goto(`${path}?q=tea`);
    await expect(link('second')).toHaveAttribute('href', `${path}?q=tea&n=2`);
    await link('second').click();
    await expect(page.locator('output').last()).toHaveText(/:2:2$/);
    expect(new URL(page.url()).search).toBe('?q=tea&n=2');
  }
  await link('other page').click();
  await expect(page).toHaveURL(/\/green%20tea\?q=tea&n=2$/);
  await page.evaluate(() => window.router.push('/teas/a'));
  await expect(link('second')).toHaveAttribute('href', '/teas/a?n=2');
  await page.evaluate(() => window.router.back());
  await expect(link('second')).toHaveAttribute('href', '/green%20tea?q=tea&n=2');
});
