// Pages whose navigation belongs to a router that we have no adapter for.
import { expect } from '@playwright/test';
import { expectSearch, test } from '../e2e/fixtures.js';

async function expectAt(page, name, q) {
  await expect(page.locator('h1')).toHaveText(name);
  await expect(page.locator('output')).toHaveText(q);
  await expectSearch(page, q && `?q=${q}`);
  // Astro reports an error for a navigation during its last one's view transition.
  await expect(page.locator('html')).not.toHaveAttribute('data-astro-transition');
  await page.waitForFunction(() => window.setQ);
}

const write = (page, ...args) =>
  page.evaluate(async (args) => void (await window.setQ(...args)), args);

for (const host of ['astro', 'turbo', 'inertia', 'inertia-recipe']) {
  for (const history of ['push', 'replace']) {
    test(`${host}: a ${history}, a link, Back and Forward`, async ({ page }) => {
      await page.goto(`/${host}/a`);
      await expectAt(page, 'a', '');
      await page.evaluate(() => (window.isFirstDocument = true));
      await write(page, 'tea', { history });
      await expectAt(page, 'a', 'tea');
      await page.getByRole('link').click();
      await expectAt(page, 'b', 'linked');
      await page.goBack();
      await expectAt(page, 'a', 'tea');
      if (history === 'push') {
        await page.goBack();
        await expectAt(page, 'a', '');
        await page.goForward();
        await expectAt(page, 'a', 'tea');
      }
      await page.goForward();
      await expectAt(page, 'b', 'linked');
      expect(await page.evaluate(() => window.isFirstDocument)).toBe(true);
    });
  }

  test(`${host}: a link keeps a debounced write on its entry`, async ({ page }) => {
    await page.goto(`/${host}/a`);
    await expectAt(page, 'a', '');
    await page.evaluate(() => {
      window.setQ('tea', { limitUrlUpdates: { method: 'debounce', timeMs: 30_000 } });
    });
    await page.getByRole('link').click();
    await expectAt(page, 'b', 'linked');
    await page.goBack();
    await expectAt(page, 'a', 'tea');
  });
}

test('with the recipe, Inertia remembers state beside a write, and loads for one', async ({
  page,
}) => {
  await page.goto('/inertia-recipe/a');
  await expectAt(page, 'a', '');
  await write(page, 'tea');
  await page.evaluate(() => window.setNote('kept'));
  await page.waitForFunction(() => JSON.stringify(history.state).includes('kept'));
  await expectAt(page, 'a', 'tea');
  await expect(page.locator('p')).toHaveText('null:kept');
  await write(page, 'mint', { shallow: false });
  await expect(page.locator('p')).toHaveText('mint:kept');
  await expectAt(page, 'a', 'mint');
});

for (const versions of [
  ['18', '19'],
  ['19', '18'],
]) {
  test(`copies on React ${versions.join(' and ')} share a page`, async ({ page }) => {
    await page.goto('/empty');
    for (const version of versions) await page.addScriptTag({ url: `/widget-${version}.js` });
    for (const version of versions) {
      await page.getByLabel(version).fill(version);
      await expect(page.locator('output')).toHaveText([version, version]);
      await expectSearch(page, `?q=${version}`);
    }
  });
}
