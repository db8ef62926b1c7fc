import { expect } from '@playwright/test';
import { expectSearch, test } from './fixtures.js';

const panel = (page, name) => page.getByRole('region', { name, exact: true });
const teas = (page) => panel(page, 'Teas').locator('strong');

/** The list is deferred, so until it has caught up, the next change may share its render. */
const untilCaughtUp = (page) =>
  expect(page.locator('.deferred')).toHaveAttribute('aria-busy', 'false');

/** How often each panel renders during an action. Those that do not are left out. */
async function rendersOf(page, action) {
  const count = () =>
    page.$$eval('.panel', (panels) =>
      panels.map((panel) => [
        panel.ariaLabel,
        parseInt(panel.querySelector('.renders').textContent),
      ]),
    );
  await expect(teas(page).first()).toBeVisible();
  await untilCaughtUp(page);
  const before = new Map(await count());
  await action();
  await untilCaughtUp(page);
  const changes = (await count()).map(([name, total]) => [name, total - before.get(name)]);
  return Object.fromEntries(changes.filter(([, renders]) => renders));
}

test('typing keeps the caret, and renders only the panels that read the search', async ({
  page,
}) => {
  await page.goto('/?q=se&page=2');
  const search = page.getByRole('searchbox');
  const renders = await rendersOf(page, async () => {
    await search.press('Home');
    await page.keyboard.press('ArrowRight');
    for (const letter of 'mok') {
      await page.keyboard.type(letter);
      await untilCaughtUp(page);
    }
    await expectSearch(page, '?q=smoke');
  });
  expect(renders).toEqual({ Query: 3, Search: 3, Filters: 3, Teas: 2 });
  await expect(teas(page)).toHaveText(['Gunpowder', 'Lapsang Souchong']);
});

test('Back, Forward and a reload restore the page', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('green', { exact: true }).press('Space');
  await page.getByLabel('Sort teas').selectOption('dearest');
  await expectSearch(page, '?kind=green&sort=dearest');
  const renders = await rendersOf(page, async () => {
    await page.goBack();
    await expect(teas(page).first()).toHaveText('Dragon Well');
  });
  expect(renders).toEqual({ Query: 1, Sort: 1, Teas: 1 });
  await page.goForward();
  await page.reload();
  await expect(teas(page).first()).toHaveText('Gyokuro');
  await expect(page.getByLabel('green', { exact: true })).toBeChecked();
});

test('a shared link opens whole, with an old name and loose spelling', async ({ page }) => {
  await page.goto('/?search=roast&kind=Green,oolong&price=..30&stock=yes');
  await expect(teas(page)).toHaveText(['Hojicha']);
  await expect(panel(page, 'Filters').getByRole('button')).toHaveText([
    'Search: roast ×',
    'Kind: green, oolong ×',
    'Price: €0 to €30 ×',
    'In stock ×',
    'Clear all',
  ]);
});

test('chips remove filters, and only filters', async ({ page }) => {
  await page.goto('/?kind=green,black&stock=true&price=5..30&sort=cheapest&page=2');
  await page.getByRole('button', { name: 'Remove Kind' }).press('Enter');
  await expectSearch(page, '?stock=true&price=5..30&sort=cheapest');
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expectSearch(page, '?sort=cheapest');
});

test('the price sliders follow keys and a long drag', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('slider', { name: 'To' }).press('ArrowLeft');
  await expectSearch(page, '?price=..39');
  const { x, y, width, height } = await page.getByRole('slider', { name: 'From' }).boundingBox();
  await page.mouse.move(x, y + height / 2);
  await page.mouse.down();
  for (const end of [1, 0, 1, 0.5]) await page.mouse.move(x + width * end, y, { steps: 30 });
  await page.mouse.up();
  await expectSearch(page, '?price=20.%2E');
  await expect(teas(page)).toHaveCount(4);
});

test('the second table sorts and pages apart from the first', async ({ page }) => {
  await page.goto('/?page=2');
  const renders = await rendersOf(page, async () => {
    await page.getByLabel('Sort teaware').selectOption('dearest');
    await panel(page, 'Teaware').getByLabel('Page 3').press('Enter');
    await expectSearch(page, '?page=2&ware.sort=dearest&ware.page=3');
  });
  expect(renders).toEqual({ Query: 2, Teaware: 2 });
  await expect(page.getByRole('cell')).toHaveText(['Tea caddy', '€12', 'Strainer', '€6']);
});

test('the dialog opens from a link, and closes with Back or Escape', async ({ page }) => {
  await page.goto('/');
  const card = page.getByRole('button', { name: 'Chamomile' });
  await card.press('Enter');
  await expectSearch(page, '?tea=2');
  await page.goBack();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(card).toBeFocused();
  await page.goForward();
  await page.reload();
  await expect(page.getByRole('dialog')).toContainText('Apple and fresh hay');
  await page.keyboard.press('Escape');
  await expectSearch(page, '');
});

test('the form is in the URL, through a reload and a reset', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('Occasion').pressSequentially('Tea & cake');
  for (const key of ['Tab', 'ArrowUp', 'Tab', 'Space', 'Tab', 'Space']) {
    await page.keyboard.press(key);
  }
  await expectSearch(page, '?tasting.name=Tea+%26+cake&tasting.guests=3&tasting.food=scones,mochi');
  await page.reload();
  await expect(page.getByLabel('Occasion')).toHaveValue('Tea & cake');
  await expect(page.getByLabel('mochi')).toBeChecked();
  await page.getByRole('button', { name: 'Start again' }).press('Enter');
  await expectSearch(page, '');
});

test('nothing overflows a phone', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(`/?q=${'long'.repeat(30)}&kind=green,black,oolong&price=5..30&tea=15`);
  const { x, width } = await page.getByRole('dialog').boundingBox();
  expect([x >= 0, x + width <= 320]).toEqual([true, true]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('a page’s link has the filters, and opens the same page elsewhere', async ({ page }) => {
  await page.goto('/?stock=true&ware.page=2');
  const link = panel(page, 'Pages').getByRole('link', { name: 'Page 2' });
  await expect(link).toHaveAttribute('href', '?stock=true&ware.page=2&page=2');
  await link.click();
  await expectSearch(page, '?stock=true&ware.page=2&page=2');
  await expect(link).toHaveAttribute('aria-current', 'page');
});

test('the count waits for as long as the URL does', async ({ page }) => {
  await page.clock.install();
  await page.goto('/');
  await page.clock.pauseAt(Date.now() + 60_000);
  const count = page.getByRole('status');
  await page.getByRole('searchbox').pressSequentially('smoke');
  await expect(count).toHaveAttribute('aria-busy', 'true');
  await expect(count).toHaveText('Teas found: 20');
  await page.clock.resume();
  await expect(count).toHaveText('Teas found: 2');
});

for (const [way, follow] of Object.entries({
  click: (link) => link.click(),
  key: (link) => link.press('Enter'),
})) {
  test(`a ${way} on a pager that is behind keeps what was typed`, async ({ page }) => {
    await page.clock.install();
    await page.goto('/');
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.getByRole('searchbox').press('a');
    const link = panel(page, 'Pages').getByRole('link', { name: 'Page 2' });
    await expect(link).toHaveAttribute('href', '?page=2');
    await follow(link);
    await page.clock.resume();
    await expectSearch(page, '?q=a&page=2');
  });
}

test('filters come back before the first paint, but not over a shared link', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('green', { exact: true }).check();
  await page.goto('/?kind=black');
  await expect(teas(page).first()).toHaveText('Assam');

  await page.addInitScript(() => {
    window.painted = new Set();
    (function note() {
      window.painted.add(document.querySelector('.cards strong')?.textContent);
      requestAnimationFrame(note);
    })();
  });
  await page.goto('/');
  await expectSearch(page, '?kind=green');
  await expect
    .poll(() => page.evaluate(() => [...window.painted].filter(Boolean)))
    .toEqual(['Dragon Well']);
});

const entries = (page) => page.evaluate(() => history.length);

for (const [way, close] of Object.entries({
  'its button': (page) => page.getByRole('button', { name: 'Close' }).click(),
  Escape: (page) => page.keyboard.press('Escape'),
  'a click beside it': (page) => page.mouse.click(5, 5),
})) {
  test(`a tea that ${way} has closed stays closed on Back and Forward`, async ({ page }) => {
    await page.goto('/?stock=true');
    await page.getByRole('button', { name: 'Chamomile' }).click();
    await page.getByRole('dialog').getByText('Apple').click();
    await expectSearch(page, '?stock=true&tea=2');
    await close(page);
    await expectSearch(page, '?stock=true');
    for (const move of ['goBack', 'goForward']) {
      await page[move]();
      expect(page.url()).not.toContain('tea=');
      await expect(page.getByRole('dialog')).toBeHidden();
    }
  });
}

test('a reload restores no filter that Back has undone', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('herbal', { exact: true }).check();
  await expectSearch(page, '?kind=herbal');
  await page.goBack();
  await page.reload();
  await expect(page.getByRole('status')).toHaveText('Teas found: 20');
  await panel(page, 'Pages').getByLabel('Page 3').click();
  await page.reload();
  await expect(teas(page).first()).toHaveText('Jin Xuan');
  await expectSearch(page, '?page=3');
});

test('someone’s link shows what they saw, without my saved filter', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('herbal', { exact: true }).check();
  await page.goto('/?page=3&tea=15');
  await expect(page.getByRole('dialog')).toContainText('Lapsang');
  await expect(teas(page).first()).toHaveText('Jin Xuan');
  await expectSearch(page, '?page=3&tea=15');
});

test('the current page adds no entry, and the first has a clean address', async ({ page }) => {
  await page.goto('/?page=2');
  const before = await entries(page);
  await panel(page, 'Pages').getByLabel('Page 2').click();
  expect(await entries(page)).toBe(before);
  await panel(page, 'Pages').getByLabel('Page 1').click();
  await expect(teas(page).first()).toHaveText('Assam');
  expect([page.url().endsWith('/'), await entries(page)]).toEqual([true, before + 1]);
});

test('a count of guests that cannot be gets a message, and stays out of the URL', async ({
  page,
}) => {
  await page.goto('/?tasting.guests=-3');
  const guests = page.getByLabel('Guests');
  await expect(guests).toHaveValue('2');
  for (const text of ['2.5', '-3', '0']) {
    await guests.fill('4');
    await expectSearch(page, '?tasting.guests=4');
    await expect(page.getByRole('alert')).toHaveCount(0);
    await guests.fill(text);
    await expect(page.getByRole('alert')).toContainText('whole number');
    await expectSearch(page, '');
    await expect(guests).toHaveValue(text);
  }
});

test('a kind that a link repeats is named once', async ({ page }) => {
  await page.goto('/?kind=green,green');
  await expect(panel(page, 'Filters').getByRole('button').first()).toHaveText('Kind: green ×');
});
