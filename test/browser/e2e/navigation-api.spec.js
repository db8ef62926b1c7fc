import { expect } from '@playwright/test';
import { expectSearch, test } from './fixtures.js';

const debounced = { limitUrlUpdates: { method: 'debounce', timeMs: 30_000 } };

test.beforeEach(async ({ page }) => {
  await page.goto('/counter');
  await expect(page.getByRole('button')).toHaveText('0');
  // A router that is built on the Navigation API.
  await page.evaluate(() => navigation.addEventListener('navigate', (event) => event.intercept()));
});

test('hooks follow its pushes, replaces and traversals, and write on top', async ({ page }) => {
  const button = page.getByRole('button');
  await page.evaluate(() => void navigation.navigate('?n=5'));
  await expect(button).toHaveText('5');
  await page.evaluate(() => void navigation.navigate('?n=7&x=1', { history: 'replace' }));
  await expect(button).toHaveText('7');
  await button.click();
  await expectSearch(page, '?n=8&x=1');
  await page.evaluate(() => void navigation.back());
  await expect(button).toHaveText('0');
});

test('a pending write lands on the entry that it leaves', async ({ page }) => {
  await page.evaluate((options) => {
    window.setN(3, options);
    navigation.navigate('/counter/next');
  }, debounced);
  await expect(page.getByRole('button')).toHaveText('0');
  await page.evaluate(() => void navigation.back());
  await expectSearch(page, '?n=3');
  await expect(page.getByRole('button')).toHaveText('3');
});

for (const history of ['replace', 'push']) {
  test(`a ${history} keeps the state of its entry`, async ({ page }) => {
    const state = await page.evaluate(async (history) => {
      navigation.updateCurrentEntry({ state: { open: 'menu' } });
      await window.setN(3, { history });
      return navigation.currentEntry.getState();
    }, history);
    expect(state).toEqual({ open: 'menu' });
    await expectSearch(page, '?n=3');
  });
}

test('a write waits for a navigation that the app has intercepted', async ({ page }) => {
  const outcome = await page.evaluate(async () => {
    const { promise: loading, resolve } = Promise.withResolvers();
    navigation.addEventListener('navigate', (event) => event.intercept({ handler: () => loading }));
    const { committed, finished } = navigation.navigate('?x=1');
    await committed;
    window.setN(3);
    setTimeout(resolve, 50);
    return finished.then(() => 'finished', String);
  });
  expect(outcome).toBe('finished');
  await expectSearch(page, '?x=1&n=3');
});

test('a write waits neither for ever, nor for an earlier write', async ({ page }) => {
  const searches = await page.evaluate(async () => {
    const handler = () => new Promise(() => {});
    navigation.addEventListener('navigate', (event) => event.intercept({ handler }));
    const { committed, finished } = navigation.navigate('?x=1');
    finished.catch(() => {});
    await committed;
    await window.setN(3);
    const first = location.search;
    window.setN(4);
    await undefined;
    return [first, location.search];
  });
  expect(searches).toEqual(['?x=1&n=3', '?x=1&n=4']);
});

test('a pending write lands on the entry that location.assign leaves', async ({ page }) => {
  const entries = await page.evaluate((options) => {
    window.setN(3, options);
    location.assign('/counter/next');
    return navigation.entries().map(({ url }) => url.slice(location.origin.length));
  }, debounced);
  expect(entries).toEqual(['/counter?n=3', '/counter/next']);
  await expect(page.getByRole('button')).toHaveText('0');
});

test('a pending write outlasts a move to a fragment', async ({ page }) => {
  await page.evaluate(async () => {
    const landed = window.setN(3, { limitUrlUpdates: { method: 'debounce', timeMs: 50 } });
    location.hash = 'x';
    await landed;
  });
  await expect(page).toHaveURL('/counter?n=3#x');
});

for (const history of ['replace', 'push']) {
  test(`a ${history} that the app puts off is awaited, and a later write is kept`, async ({
    page,
  }) => {
    const outcome = await page.evaluate(async (history) => {
      const tried = [];
      navigation.addEventListener('navigate', (event) => {
        tried.push(`${event.navigationType} ${new URL(event.destination.url).search}`);
        // Longer than we would wait to try again.
        const ms = tried.length === 1 ? 1200 : 0;
        event.intercept({ precommitHandler: () => new Promise((end) => setTimeout(end, ms)) });
      });
      window.setN(3, { history });
      await undefined;
      return [String(await window.setN(4)), tried];
    }, history);
    expect(outcome).toEqual(['n=4', [`${history} ?n=3`, 'replace ?n=4']]);
    await expect(page.getByRole('button')).toHaveText('4');
  });
}

test('a write that the app cancels is undone, and is not tried again', async ({ page }) => {
  const outcome = await page.evaluate(async () => {
    let tries = 0;
    navigation.addEventListener('navigate', (event) => {
      tries++;
      event.preventDefault();
    });
    return [String(await window.setN(3)), tries];
  });
  expect(outcome).toEqual(['', 1]);
  await expect(page.getByRole('button')).toHaveText('0');
});
