// Takes away, or locks, each global that we patch or read. These are production builds.
import { expect } from '@playwright/test';
import { expectSearch, test } from './fixtures.js';

const changes = {
  'the app has its own `navigation`': () => (window.navigation = { navigate() {}, items: [] }),
  'there is no Navigation API': () => (window.navigation = undefined),
  '`navigation` is frozen': () => Object.freeze(navigation),
  '`history` is frozen': () => Object.freeze(history),
  'the app has its own `event`': () => (window.event = 'launch'),
};

for (const [name, change] of Object.entries(changes)) {
  test(`hooks write and follow Back where ${name}`, async ({ page }) => {
    await page.addInitScript(change);
    await page.goto('/counter');
    const button = page.getByRole('button');
    await expect(button).toHaveText('0');
    await page.evaluate(() => void window.setN(3, { history: 'push' }));
    await button.click();
    await expect(button).toHaveText('4');
    await expectSearch(page, '?n=4');
    await page.evaluate(() => history.go(-1));
    await expect(button).toHaveText('0');
  });
}
