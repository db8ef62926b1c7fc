import { expect } from '@playwright/test';
import { test } from './driver.js';

const rows = (page) => page.getByRole('tabpanel').locator('tbody tr');

test('the devtools follow a setter, a link, the router and Back [url] [development]', async ({
  app,
  page,
}) => {
  // This page has the panel by itself, which a server renders too.
  await app.open('/u?a=1');
  await expect(page.getByLabel('Text of a', { exact: true }).first()).toHaveValue('1');
  await app.click('/a?p=a');
  await app.on('a');
  await app.rest();
  await app.land({ a: '2' });
  await app.rest();
  await app.run(() => window.app.router.push('/b?p=b'));
  await app.on('b');
  await app.rest();
  await app.go(-1);
  await app.on('a');
  await app.rest();

  await page.getByLabel('Open query devtools').press('Enter');
  await page.getByLabel('Text of a', { exact: true }).first().fill('3');
  await page.keyboard.press('Enter');
  await app.expectUrl('/a?p=a&a=3');
  await expect(app.value('a')).toHaveText('3');

  await page.getByRole('tab', { name: 'Timeline' }).press('Enter');
  await expect(rows(page)).toHaveText([
    /This panel.*a 2 → 3.*landed/,
    /Back or Forward.*p b → a/,
    /(The router|A history call).*p a → b/,
    /A setter in .*a absent → 2.*landed.*(A|Anonymous)/,
    /A link.*a 1 → absent/,
  ]);
});

test('the devtools render nothing [production] @smoke', async ({ app, page }) => {
  await app.open('/a');
  await expect(page.locator('tracked-params-devtools')).toHaveCount(0);
});
