// A whole app, with all the features at once. Each step must make exactly its own requests.
import { expect } from '@playwright/test';
import { test as base } from '../e2e/fixtures.js';

const test = base.extend({
  target: [undefined, { option: true }],
  async shop({ page, target }, run) {
    const requests = [];
    page.on('request', (request) => {
      const { pathname, search } = new URL(request.url());
      if (pathname === '/api/teas') requests.push(search);
    });
    await run({
      open: (search = '') => page.goto(target.root + search),
      click: (name) => page.getByText(name, { exact: true }).filter({ visible: true }).click(),
      search: () => expect.poll(() => new URL(page.url()).search),
      /** Waits for these rows, and checks the requests since the last step. */
      async expect(rows, expected) {
        await expect(page.locator('output:visible')).toHaveText(rows);
        await expect.poll(() => requests.length).toBeGreaterThanOrEqual(expected.length);
        // Longer than the debounce, so that a request too many has the time to show.
        await page.waitForTimeout(400);
        expect(requests.splice(0)).toEqual(expected);
      },
    });
  },
});

test('a visit: paging, typing, sorting, Back and a reload', async ({ page, shop }) => {
  await shop.open();
  await shop.expect('1,2,3,4,5', ['']);
  await shop.click('Next');
  await shop.expect('6,7,8,9,10', ['?page=2']);

  // In one task, so that no machine is slow enough to outlast the debounce between letters.
  await page.getByRole('textbox').evaluate(async (input) => {
    input.focus();
    for (const letter of 'mint') await document.execCommand('insertText', false, letter);
  });
  await shop.expect('1,2,3,4', ['?q=mint']);
  await shop.click('Dearest first');
  await shop.expect('4,3,2,1', ['?sort=-price&q=mint']);

  await page.goBack();
  await shop.expect('1,2,3,4', ['?q=mint']);
  await page.goBack();
  await shop.expect('6,7,8,9,10', ['?page=2']);
  await page.reload();
  await shop.expect('6,7,8,9,10', ['?page=2']);
});

test('remembered filters: a return, a shared link, and a link that clears', async ({
  page,
  shop,
}) => {
  await shop.open();
  await shop.expect('1,2,3,4,5', ['']);
  await page.getByRole('combobox').selectOption('black');
  await shop.expect('2,4,6,8,10', ['?kind=black']);

  await shop.open('?kind=green&page=2');
  await shop.expect('11,13,15,17,19', ['?page=2&kind=green']);
  await shop.open();
  await shop.expect('2,4,6,8,10', ['?kind=black']);
  await shop.search().toBe('?kind=black');

  await shop.click('Help');
  await expect(page.locator('output:visible')).toHaveCount(0);
  await shop.click('Shop');
  await shop.expect('2,4,6,8,10', ['?kind=black']);

  await shop.click('All kinds');
  await shop.expect('1,2,3,4,5', ['']);
  await shop.open('?utm=mail');
  await shop.expect('1,2,3,4,5', ['']);
});

test('Back shows a bare entry as it was', async ({ page, shop }) => {
  await shop.open();
  await shop.expect('1,2,3,4,5', ['']);
  await page.getByRole('combobox').selectOption('black');
  await shop.expect('2,4,6,8,10', ['?kind=black']);
  await page.goBack();
  await shop.expect('1,2,3,4,5', ['']);
  await shop.click('Help');
  await expect(page.locator('output:visible')).toHaveCount(0);
  await page.goBack();
  await shop.expect('1,2,3,4,5', ['']);
});

test('a damaged link opens, and a page past the end goes to the last', async ({ shop }) => {
  await shop.open('?page=9&filter=price:5&sort=colour');
  await shop.expect('21,22,23,24', ['?page=9', '?page=5']);
});

test('the language stays across pages, until a link resets it', async ({ page, shop }) => {
  const menu = page.locator('nav:visible');
  await shop.open('?lang=fr');
  await shop.expect('1,2,3,4,5', ['']);
  await shop.click('Help');
  await expect(page).toHaveURL(/help\?lang=fr$/);
  await expect(page.locator('output:visible')).toHaveCount(0);
  await shop.click('English');
  await expect(menu).toHaveAttribute('lang', 'en');
  await shop.click('Shop');
  await shop.expect('1,2,3,4,5', ['']);
  await expect(menu).toHaveAttribute('lang', 'en');
});
