import { expect } from '@playwright/test';
import { expectSearch, test } from './fixtures.js';

const debounced = { limitUrlUpdates: { method: 'debounce', timeMs: 30_000 } };

test.beforeEach(async ({ page }) => {
  await page.goto('/counter');
  await expect(page.getByRole('button')).toHaveText('0');
  // A router that is built on the Navigation API.
  await page.evaluate(() => navigation.addEventListener('navigate', (event) => event.intercept()));
});

test('hooks follow its pushes, replaces and traversals, and write on top', async ({ page }) => {
  const button = page.getByRole('button');
  await page.evaluate(() => void navigation.navigate('?n=5'));
  await expect(button).toHaveText('5');
  await page.evaluate(() => void navigation.navigate('?n=7&x=1', { history: 'replace' }));
  await expect(button).toHaveText('7');
  await button.click();
  await expectSearch(page, '?n=8&x=1');
  await page.evaluate(() => void navigation.back());
  await expect(button).toHaveText('0');
});

test('a pending write lands on the entry that it leaves', async ({ page }) => {
  await page.evaluate((options) => {
    window.setN(3, options);
    navigation.navigate('/counter/next');
  }, debounced);
  await expect(page.getByRole('button')).toHaveText('0');
  await page.evaluate(() => void navigation.back());
  await expectSearch(page, '?n=3');
  await expect(page.getByRole('button')).toHaveText('3');
});
