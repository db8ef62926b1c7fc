import { expect } from '@playwright/test';
import { expectSearch, test as base } from '../e2e/fixtures.js';

const test = base.extend({ url: [undefined, { option: true }] });

test.beforeEach(async ({ page, url }) => {
  await page.goto(`${url}?q=link&other=1`);
  await page.waitForFunction(() => window.setQ);
});

test('a link opens, typing reaches the URL and loads nothing, and Back undoes a push', async ({
  page,
}, { project }) => {
  const input = page.getByRole('textbox');
  await expect(input).toHaveValue('link');
  await input.press('End');
  await input.pressSequentially('ed up');
  await expectSearch(page, '?q=linked+up&other=1');
  await page.evaluate(() => void window.setQ(null, { history: 'push' }));
  await expectSearch(page, '?other=1');
  await expect(page.getByTestId('loaded')).toHaveText('link');
  // Under the App Router, nuqs itself can miss a Back that follows a push this closely.
  if (/^real: next.*app$/.test(project.name)) return;
  await page.goBack();
  await expect(input).toHaveValue('linked up');
});

test('shallow: false loads, by the router or else the whole page', async ({ page }) => {
  await page.evaluate(() => void window.setQ('deep', { shallow: false }));
  await expect(page.getByTestId('loaded')).toHaveText('deep');
  await expect(page.getByRole('textbox')).toHaveValue('deep');
  await expectSearch(page, '?q=deep&other=1');
});

test('a setter inside a transition takes part in a <ViewTransition> [react]', async ({ page }) => {
  await page.getByRole('button').click();
  await expect(page.getByTestId('animated')).toHaveText('1');
  await expect.poll(() => page.evaluate(() => window.hasAnimated)).toBe(true);
});

test('a page that is opened with a query commits once', async ({ page }, { project }) => {
  test.skip(project.name.startsWith('real'), 'This is no promise of nuqs');
  await page.evaluate(() => window.scheduler.postTask(() => {}, { delay: 200 }));
  expect(await page.evaluate(() => window.commits)).toBe(1);
});
