import { expect } from '@playwright/test';
import { expectSearch, expectSteps, test } from './fixtures.js';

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
  await expectSearch(page, '?price=20..39');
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
  test(`a tea that ${way} has closed leaves no step for Back`, async ({ page }) => {
    await page.goto('/');
    await page.getByLabel('In stock only').check();
    await page.getByRole('button', { name: 'Chamomile' }).click();
    await page.getByRole('dialog').getByText('Apple').click();
    await expectSearch(page, '?stock=true&tea=2');
    await close(page);
    await expectSearch(page, '?stock=true');
    await expectSteps(page, '');
    await expect(page.getByRole('dialog')).toBeHidden();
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
  for (const text of ['2.5', '-3', '0', '21', '1e23']) {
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

const closeButton = (page) => page.getByRole('button', { name: 'Close' });

for (const [when, meanwhile] of Object.entries({
  'at once': () => {},
  'after a reload': (page) => page.reload(),
  'after Back and Forward': (page) => page.goBack().then(() => page.goForward()),
})) {
  test(`after three teas, each closed ${when}, Back undoes the last choice`, async ({ page }) => {
    await page.goto('/');
    await page.getByLabel('herbal', { exact: true }).check();
    for (const name of ['Chamomile', 'Hibiscus', 'Rooibos']) {
      await page.getByRole('button', { name }).click();
      await expect(page).toHaveURL(/tea=/);
      await meanwhile(page);
      await closeButton(page).click();
      await expectSearch(page, '?kind=herbal');
    }
    await expectSteps(page, '');
  });
}

test('a tea from a shared link closes onto that link’s list', async ({ page }) => {
  await page.goto('/?stock=true');
  await page.goto('/?kind=herbal&tea=2');
  await closeButton(page).dblclick();
  await expectSearch(page, '?kind=herbal');
  await expectSteps(page, '?stock=true');
});

const slider = (page, name) => page.getByRole('slider', { name });

/** Drags a slider through these fractions of its width. */
async function drag(page, name, start, ...stops) {
  const { x, y, width, height } = await slider(page, name).boundingBox();
  const at = (fraction) => [x + 1 + (width - 2) * fraction, y + height / 2];
  await page.mouse.move(...at(start));
  await page.mouse.down();
  for (const stop of stops) await page.mouse.move(...at(stop), { steps: 4 });
  await page.mouse.up();
}

test('each search and each drag is one step', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('searchbox').pressSequentially(' pine');
  await expectSearch(page, '?q=pine');
  await drag(page, 'To', 0.9, 0.2, 1, 0.5);
  await expectSearch(page, '?q=pine&price=..20');
  await drag(page, 'To', 0.5, 0);
  await expectSearch(page, '?q=pine&price=..0');
  await page.getByRole('searchbox').fill('malt');
  await expectSearch(page, '?q=malt&price=..0');
  await expectSteps(page, '?q=pine&price=..0', '?q=pine&price=..20', '?q=pine', '');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await page.keyboard.type('hay');
  await expectSearch(page, '?q=hay');
  await expectSteps(page, '');
});

test('each field of the form is one step', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('Occasion').pressSequentially('May');
  await expectSearch(page, '?tasting.name=May');
  await page.getByLabel('mochi').check();
  await expectSearch(page, '?tasting.name=May&tasting.food=mochi');
  await page.getByRole('button', { name: 'Start again' }).click();
  await expectSearch(page, '');
  await expectSteps(page, '?tasting.name=May&tasting.food=mochi', '?tasting.name=May', '');
  await expect(page.getByLabel('Occasion')).toHaveValue('');
});

test('Back skips a search that was erased again', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('In stock only').check();
  await page.getByRole('searchbox').press('a');
  await expectSearch(page, '?stock=true&q=a');
  await page.keyboard.press('Backspace');
  await expectSearch(page, '?stock=true');
  await expectSteps(page, '');
});

test('a slider stops at the other, and never moves it', async ({ page }) => {
  await page.goto('/?price=..20');
  await drag(page, 'From', 0, 1);
  await expectSearch(page, '?price=20..20');
  await drag(page, 'To', 0.5, 0, 1);
  await expectSearch(page, '?price=20.%2E');
});

test('a filter that Back has undone stays away in a new tab', async ({ page, context }) => {
  await page.goto('/');
  await page.getByLabel('herbal', { exact: true }).check();
  await expectSteps(page, '');
  await expect(page.getByRole('status')).toHaveText('Teas found: 20');
  const tab = await context.newPage();
  await tab.goto('/');
  await expect(tab.getByRole('status')).toHaveText('Teas found: 20');
});

test('a double click removes one chip', async ({ page }) => {
  await page.goto('/?q=a&kind=green&stock=true');
  await page.getByRole('button', { name: 'Remove Search' }).dblclick();
  await expectSearch(page, '?kind=green&stock=true');
});

test('a double click opens a tea, or closes it, and does no more', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('In stock only').check();
  for (const close of [
    () => closeButton(page).dblclick(),
    async () => {
      const { x, y } = await page.getByLabel('green', { exact: true }).boundingBox();
      await page.mouse.dblclick(x + 5, y + 5);
    },
  ]) {
    await page.getByRole('button', { name: 'Darjeeling' }).dblclick();
    await expect(page.getByRole('dialog')).toContainText('Muscat');
    await close();
    await expectSearch(page, '?stock=true');
  }
  await expectSteps(page, '');
});

for (const [search, chips, count] of [
  ['?price=50..', ['Price: from €50 ×', 'Clear all'], 0],
  ['?price=30..20', ['Price: €20 to €30 ×', 'Clear all'], 2],
  ['?price=0..', [], 20],
  ['?price=-9..-5', [], 20],
  ['?q=+++', [], 20],
]) {
  test(`the odd link ${search} has chips that make sense`, async ({ page }) => {
    await page.goto(`/${search}`);
    await expect(page.getByRole('status')).toHaveText(`Teas found: ${count}`);
    await expect(panel(page, 'Filters').getByRole('button')).toHaveText(chips);
  });
}

test('spaces stay in the field, and are no search', async ({ page }) => {
  await page.goto('/');
  const search = page.getByRole('searchbox');
  await search.pressSequentially('  ');
  await expect(search).toHaveValue('  ');
  await expect(panel(page, 'Filters').getByRole('button')).toHaveCount(0);
  await search.pressSequentially('earl grey');
  await expectSearch(page, '?q=earl+grey');
});
