import { expect } from '@playwright/test';
import { test } from './fixtures.js';

/** Mounts 50 slow readers and then updates them, with the URL changing inside each render. */
async function interrupt(page, hook, way) {
  await page.goto(`/tearing/${hook}/${way}?n=0`);
  const changes = [
    () => void (window.change = () => window.setParams({ n: '1' })),
    () => void (window.change = () => window.setParams({ n: '2' })),
    () => void (window.change = () => history.pushState(null, '', '?n=3')),
  ];
  for (const [index, change] of changes.entries()) {
    await page.evaluate(change);
    await page.getByRole('button').click();
    await expect(page.locator('main')).toHaveAttribute('data-round', String(index + 1));
  }
  const { commits, slices } = await page.evaluate(() => window.log);
  expect(
    slices.map((rendered) => rendered < 50),
    'changed mid-render',
  ).toEqual([true, true, true]);
  return commits;
}

for (const way of ['transition', 'deferred']) {
  for (const hook of ['useQueryParams', 'useQueryState', 'useQueryStates']) {
    test(`${hook} never commits two values: ${way}`, async ({ page }) => {
      expect(await interrupt(page, hook, way)).toEqual(['1', '2', '3']);
    });
  }

  test(`under QueryTransitions, only hooks that are mounting can: ${way}`, async ({ page }) => {
    const commits = await interrupt(page, 'useQueryState', `${way}/transitions`);
    expect(commits).toEqual(['0,1', '1', '2', '3']);
  });

  test(`reading location does: ${way}`, async ({ page }) => {
    expect(await interrupt(page, 'location', way)).toEqual(['0,1', '1,2', '2,3']);
  });
}
