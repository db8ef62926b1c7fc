// What docs/getting-started.md says that its reader will see.
import { expect } from '@playwright/test';
import { expectSearch, test as base } from '../e2e/fixtures.js';

const test = base.extend({ target: [undefined, { option: true }] });

const teas = (page) => page.getByRole('listitem');

async function open(page, url) {
  await page.goto(url);
  // Until it has hydrated, a click does nothing.
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('input') ?? {}).some((key) => key.startsWith('__react')),
  );
}

test('the pager, Back and the search work', async ({ page }) => {
  await open(page, '/');
  await page.getByRole('button', { name: 'Next', exact: true }).click();
  await expectSearch(page, '?page=2');
  await page.goBack();
  await expect(teas(page).first()).toHaveText('Assam');
  await open(page, '/?page=2');
  await page.getByLabel('Search').pressSequentially('cha');
  await expectSearch(page, '?q=cha');
  await expect(teas(page)).toHaveText(['Genmaicha', 'Matcha', 'Sencha']);
});

test('the link fills the field, and the devtools show who rendered', async ({ page, target }) => {
  test.skip(!target.name.includes('vite'));
  await open(page, '/');
  await page.getByLabel('Open query devtools').click();
  await page.getByRole('tab', { name: 'Readers' }).click();
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.locator('tbody tr')).toHaveText(['Listpageq2page', 'Searchq1its mount']);
  await page.getByText('Japanese teas').click();
  await expect(page.getByLabel('Search')).toHaveValue('cha');
});

test('the server renders the list, and its heading follows', async ({ page, target }) => {
  test.skip(!target.name.includes('next'));
  expect(await (await page.request.get('/?q=cha')).text()).toContain('<li>Sencha</li>');
  await open(page, '/');
  await page.getByLabel('Search').pressSequentially('cha');
  await expect(page.getByRole('heading')).toHaveText('Teas found: 3');
});
