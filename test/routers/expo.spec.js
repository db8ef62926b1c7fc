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
