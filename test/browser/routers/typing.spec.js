// Real key presses into a field whose writes are shallow. Other code then builds a URL from the
// router's own query, as most apps do.
import { expect } from '@playwright/test';
import { test } from './driver.js';

/** Types with a stopped clock, so a letter that waited for a timer would never reach the router. */
async function type(app, page, text) {
  await app.open('/a');
  await page.locator('main:visible textarea').focus();
  await app.stopClock();
  let typed = '';
  for (const letter of text) {
    await page.keyboard.type(letter, { delay: 120 });
    typed += letter;
    await app.expectInRouter(typed);
  }
  await app.startClock();
}

async function expectResults(app, name, text, { can }) {
  await app.on(name);
  await app.expectUrl(`/${name}?a=${text}&q=${text}`);
  await expect(app.value('a')).toHaveText(text);
  await expect(app.input()).toHaveValue(text);
  // TanStack Router loads a page again only for the keys in its `loaderDeps`.
  if (can.includes('loaders') && !(can.includes('tanstack') && name === 'a')) {
    await expect.poll(app.loaded).toMatchObject({ q: text });
  }
}

test.describe('no letter is lost [links] [production]', () => {
  for (const name of ['a', 'b']) {
    test(`by Enter, on the way to page ${name} @smoke`, async ({ app, page, target }) => {
      await type(app, page, 'teapot');
      await app.run((path) => (window.app.enterLeadsTo = path), `/${name}`);
      await page.keyboard.press('Enter');
      await expectResults(app, name, 'teapot', target);
    });
  }

  test('by a tap on a link @smoke', async ({ app, page, target }) => {
    await type(app, page, 'teapot');
    await app.click('results');
    await expectResults(app, 'b', 'teapot', target);
  });

  test('from a text that is longer than the allowance’s first burst [url]', async ({
    app,
    page,
  }) => {
    await type(app, page, 'averylongsearchforgreenteawithjasmineflowersinacastironpot');
  });

  test('by the router’s setter, or by Back', async ({ app, page }) => {
    await type(app, page, 'tea');
    await app.run(() => window.app.router.set('b', 'theirs'));
    await app.expectUrl('/a?a=tea&b=theirs');
    await page.keyboard.type('pot');
    await app.run(() => window.app.router.push('/b'));
    await app.on('b');
    await app.go(-1);
    await app.expectInRouter('teapot');
    await app.expectUrl('/a?a=teapot&b=theirs');
  });

  for (const [start, needs] of [
    ['revalidate', '[revalidation]'],
    ['act', '[actions]'],
  ]) {
    test(`by the data that ${start} loads ${needs}`, async ({ app, page }) => {
      await type(app, page, 'tea');
      await app.set({ q: 'last' });
      await app.run((start) => window.app[start]({ slow: 0 }), start);
      await expect.poll(app.loaded).toMatchObject({ q: 'last' });
      await app.expectUrl('/a?a=tea&q=last');
    });
  }
});

test('a letter costs no more history calls than the router needs [links] [url] [production]', async ({
  app,
  page,
  target,
}) => {
  await app.open('/a');
  await app.run(() => {
    window.app.calls = [];
    navigation.addEventListener('currententrychange', () => window.app.calls.push(1));
  });
  await page.locator('main:visible textarea').press('t');
  await app.expectInRouter('t');
  await app.rest();
  // Routers that render on a server make their call later, and the URL does not wait for that.
  const isLate = target.can.includes('server') && !target.can.includes('tanstack');
  expect(await app.take('calls')).toHaveLength(isLate ? 2 : 1);
});

test('a draft outlasts all that the router does for it [production]', async ({ app, page }) => {
  await app.open('/a');
  await app.run(() => (window.app.draftOptions = { history: 'push', shallow: false }));
  const field = page.locator('main:visible textarea');
  await field.fill('earl ');
  await app.expectUrl('/a?d=earl');
  await expect(app.value('behind')).toHaveText('false');
  await app.rest();
  await expect(field).toHaveAttribute('title', 'earl ');
});

test('with whenIdle, a reload before any paint has every letter [url] [production]', async ({
  app,
  page,
}) => {
  await app.open('/a');
  await app.run(() => {
    window.app.noteOptions = { limitUrlUpdates: window.app.whenIdle() };
    window.requestAnimationFrame = () => 0;
  });
  await app.stopClock();
  await page.locator('main:visible textarea').pressSequentially('tea');
  await page.reload();
  await expect(app.value('a')).toHaveText('tea');
});

test.describe('with whenIdle on a page that has stalled [url] [router] [production]', () => {
  /** Types `smoke`, and returns the function that moves the stopped clock on. */
  async function typeWithoutRest(app, page, options) {
    await app.open('/a');
    await app.run((options) => {
      window.app.noteOptions = { ...options, limitUrlUpdates: window.app.whenIdle() };
    }, options);
    await page.locator('main:visible textarea').press('s');
    await app.expectInRouter('s');
    await expect(app.value('behind')).toHaveText('false');
    await app.run(async () => {
      // The write starts the watch for a stall, however long the steps above have taken.
      await window.app.set({ b: null }, { limitUrlUpdates: window.app.whenIdle() });
      for (const end = performance.now() + 900; performance.now() < end;);
    });
    await app.rest();
    const pass = await app.stopClock();
    await page.keyboard.type('moke');
    await app.expectUrl('/a?a=smoke');
    return pass;
  }

  test('the router rests, and a reload has every letter @smoke', async ({ app, page }) => {
    await typeWithoutRest(app, page);
    await app.expectInRouter('s');
    await page.reload();
    await expect(app.value('a')).toHaveText('smoke');
  });

  test('the letters make one entry, which Forward finds', async ({ app, page }) => {
    await typeWithoutRest(app, page, { history: 'push', shallow: false });
    await app.go(-1);
    await app.expectUrl('/a?a=s');
    await expect(app.value('a')).toHaveText('s');
    await app.startClock();
    await app.go(1);
    await app.expectInRouter('smoke');
  });

  test('the router follows when typing rests', async ({ app, page }) => {
    const pass = await typeWithoutRest(app, page, { shallow: false });
    await expect(app.value('behind')).toHaveText('true');
    await pass(500);
    await app.startClock();
    await app.expectInRouter('smoke');
    await expect(app.value('behind')).toHaveText('false');
  });
});
