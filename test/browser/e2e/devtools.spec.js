import { expect } from '@playwright/test';
import { resolve } from 'node:path';
import { expectSearch, test } from './fixtures.js';

const devtools = (page) => page.getByRole('region', { name: 'Query devtools' });
const rowOf = (page, name) =>
  devtools(page)
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name }) });

async function open(page, url, tab = 'Keys') {
  await page.goto(url);
  await page.getByLabel('Open query devtools').click();
  await page.getByRole('tab', { name: tab }).click();
}

async function mountRows(page, count) {
  const path = `/@fs${resolve('test/browser/e2e/many-hooks.jsx')}`;
  await page.evaluate(`import('${path}').then((m) => void (window.rows = m.mountRows(${count})))`);
}

test('it works by keyboard alone', async ({ page }) => {
  await page.goto('/?q=tea');
  await page.getByLabel('Open query devtools').press('Enter');
  await expect(page.getByRole('tab', { name: 'Keys' })).toBeFocused();
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('tab', { name: 'Timeline', selected: true })).toBeFocused();
  for (const key of ['Home', 'Tab', 'Tab', 'Tab', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('mint\n');
  await expectSearch(page, '?q=mint');
  await expect(rowOf(page, /^q$/)).toContainText('"mint"');
  await expect(page.getByLabel('Text of q')).toBeFocused();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expectSearch(page, '');
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('Open query devtools')).toBeFocused();
});

test('hovering over a reader outlines it on the page', async ({ page }) => {
  await open(page, '/', 'Readers');
  await rowOf(page, 'Search').hover();
  const search = page.getByRole('region', { name: 'Search', exact: true });
  expect(await page.locator('.outline').boundingBox()).toEqual(await search.boundingBox());
  await page.mouse.move(0, 0);
  await expect(page.locator('.outline')).toHaveCount(0);
});

test('a reader of everything links to the guide', async ({ page }) => {
  await open(page, '/?q=tea', 'Readers');
  const opened = page.waitForEvent('popup');
  await rowOf(page, 'Address').getByRole('link').click();
  await expect((await opened).locator('body')).toContainText(/# Rendering less.*useDerived/s);
});

test('a link’s text is shown as text', async ({ page }) => {
  const html = '<img src=x onerror=alert(1)>';
  await open(page, '/');
  await page.evaluate(
    (html) => history.pushState(null, '', `?${new URLSearchParams({ [html]: html, q: html })}`),
    html,
  );
  for (const tab of ['Keys', 'Timeline']) {
    await page.getByRole('tab', { name: tab }).click();
    await expect(devtools(page)).toContainText(html);
    await expect(devtools(page).locator('img')).toHaveCount(0);
  }
});

test('the page’s styles do not reach it, and it follows the colour scheme', async ({ page }) => {
  await open(page, '/?q=tea');
  const look = () =>
    rowOf(page, /^q$/).evaluate((row) => {
      const { font, color, letterSpacing, textTransform, direction } = getComputedStyle(row);
      return [font, color, letterSpacing, textTransform, direction, row.offsetHeight];
    });
  const before = await look();
  const rules =
    'font: 40px serif; color: red; letter-spacing: 9px; text-transform: uppercase; direction: rtl; padding: 9px;';
  await page.addStyleTag({ content: `* { ${rules.replaceAll(';', ' !important;')} }` });
  expect(await look()).toEqual(before);
  await expect(devtools(page)).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(devtools(page)).toHaveCSS('background-color', 'rgb(23, 28, 26)');
});

test('10,000 hooks are one row, and are let go when they unmount', async ({ page }) => {
  await open(page, '/', 'Readers');
  await mountRows(page, 10_000);
  await expect(rowOf(page, 'Row ×10,000')).toContainText('row');
  await rowOf(page, 'Row ×10,000').hover();
  await page.getByRole('tab', { name: 'Keys' }).click();
  await page.getByLabel('Text of row').fill('7');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Row 7 is open')).toBeAttached();
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await expect(devtools(page).locator('tbody tr').first()).toContainText('Row');

  await page.evaluate(() => window.rows.unmount());
  // React itself remembers its last root and its last render.
  await page
    .getByRole('searchbox', { name: /search/i })
    .first()
    .fill('tea');
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() => window.rows.isHeld());
    })
    .toBe(false);
});

test('the Enter that writes a key does not close the dialog that it opens', async ({ page }) => {
  await open(page, '/');
  await page.getByLabel('Text of tea', { exact: true }).fill('3');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByText('Da Hong Pao').click();
  await expectSearch(page, '?tea=3');
});

test('the focus and the caret stay, as a key comes and goes', async ({ page }) => {
  await open(page, '/?utm=mail&stock=true');
  const field = page.getByLabel('Text of tasting.name');
  await field.pressSequentially('cae');
  for (const key of ['ArrowLeft', 'Enter']) await page.keyboard.press(key);
  await expect(rowOf(page, 'tasting.name')).toContainText('in the URL');
  await page.keyboard.type('k\n');
  await expectSearch(page, '?utm=mail&stock=true&tasting.name=cake');

  await page.getByLabel('Remove stock').press('Enter');
  await expect(rowOf(page, 'stock')).toContainText('default');
  await expect(page.getByLabel('Text of stock')).toBeFocused();
  // Nobody reads this one, so its row goes.
  await page.getByLabel('Remove utm').press('Enter');
  await expect(page.getByRole('tabpanel')).toBeFocused();
});

test('a form that useQuerySync binds is a reader, with its parsers', async ({ page }) => {
  await open(page, '/?tasting.food=mochi');
  await expect(rowOf(page, 'tasting.food')).toContainText(/\["mochi"\].*Tasting/);
  await page.getByRole('tab', { name: 'Readers' }).click();
  await expect(rowOf(page, 'Tasting')).toContainText('tasting.guests');
});

test('an outline follows its component as the page scrolls', async ({ page }) => {
  await open(page, '/', 'Readers');
  await page.mouse.move(0, 0);
  await rowOf(page, 'Search').focus();
  await page.evaluate(() => scrollBy(0, 120));
  const box = await page.getByRole('region', { name: 'Search', exact: true }).boundingBox();
  await expect.poll(() => page.locator('.outline').boundingBox()).toEqual(box);
});

for (const style of ['', 'display: flex', 'height: 100vh']) {
  test(`the page’s end scrolls above the open panel, in a body with "${style}"`, async ({
    page,
  }) => {
    await page.goto('/');
    await page.addStyleTag({ content: `body { ${style} }` });
    const height = () => page.evaluate(() => document.documentElement.scrollHeight);
    await page.getByLabel('Open query devtools').waitFor();
    const before = await height();
    await page.getByLabel('Open query devtools').click();
    await page.evaluate(() => scrollTo(0, 1e5));
    const main = await page.getByRole('main').boundingBox();
    expect(main.y + main.height).toBeLessThanOrEqual((await devtools(page).boundingBox()).y + 1);
    await page.keyboard.press('Escape');
    expect(await height()).toBe(before);
  });
}

test('the filter finds words that are on screen, and Escape first clears it', async ({ page }) => {
  await open(page, '/?q=tea', 'Readers');
  const filter = page.getByRole('searchbox', { name: 'Filter' });
  const names = devtools(page).getByRole('rowheader');
  await filter.fill('Reads everything');
  await expect(names).toHaveText(['Address']);
  await page.getByRole('tab', { name: 'Keys' }).click();
  await filter.fill('in the URL');
  await expect(names).toHaveText(['q']);
  await filter.press('Escape');
  await expect(filter).toHaveValue('');
  await expect(rowOf(page, 'stock')).toBeAttached();
  await filter.press('Escape');
  await expect(devtools(page)).toHaveCount(0);
});

test('no tab is wider than a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await open(page, `/?q=${'long'.repeat(30)}&kind=green`);
  await page.getByLabel('Remove kind', { exact: true }).click();
  for (const name of ['Keys', 'Readers', 'Timeline']) {
    await page.getByRole('tab', { name }).click();
    expect(await page.getByRole('tabpanel').evaluate((panel) => panel.scrollWidth)).toBe(390);
  }
});

test('a double click removes one key', async ({ page }) => {
  await open(page, '/?a=1&b=1');
  await page.getByLabel('Remove a', { exact: true }).click();
  await expect(rowOf(page, /^a$/)).toHaveCount(0);
  // The next row has moved under the pointer.
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await expectSearch(page, '?b=1');
});

test('each tab keeps its own scroll position', async ({ page }) => {
  await open(page, '/');
  await page.evaluate(() => {
    for (let n = 0; n < 20; n++) history.replaceState(null, '', `?n=${n}`);
  });
  await expect(page.getByLabel('Text of n', { exact: true })).toHaveValue('19');
  const content = page.getByRole('tabpanel');
  await content.evaluate((element) => element.scrollTo(0, 60));
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await expect(content).toHaveJSProperty('scrollTop', 0);
  await page.getByRole('tab', { name: 'Keys' }).click();
  await expect(content).toHaveJSProperty('scrollTop', 60);
});
