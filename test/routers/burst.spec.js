// Real key presses into a field whose writes are shallow.
import { expect } from '@playwright/test';
import { test } from './driver.js';

/** Opens a page with the field in focus, and a clock that moves only when the test says so. */
async function startTyping(app, page) {
  await app.open('/a');
  await page.locator('main:visible textarea').focus();
  const pass = await app.stopClock();
  async function type(text) {
    for (const letter of text) {
      await pass(150);
      await page.keyboard.type(letter);
    }
  }
  await type('t');
  await app.expectInRouter('t');
  await type('ea');
  await app.expectUrl('/a?a=tea');
  return { pass, type };
}

test.describe('a burst of letters [bursts] [production]', () => {
  test('reaches the URL at once, and the router after a rest @smoke', async ({ app, page }) => {
    const { pass } = await startTyping(app, page);
    await app.rest();
    await app.expectInRouter('t');
    await expect(app.value('a')).toHaveText('tea');
    await pass(400);
    await app.expectInRouter('tea');
    await app.expectUrl('/a?a=tea');
  });

  test('reaches the router each second while it goes on', async ({ app, page }) => {
    const { type } = await startTyping(app, page);
    await type('spoonful');
    await app.expectInRouter('teaspoon');
  });

  test('ends when the user turns to something else', async ({ app, page }) => {
    const { type } = await startTyping(app, page);
    const endings = [
      () => page.mouse.move(1, 1),
      () => page.locator('main:visible h1').dispatchEvent('pointerdown'),
      () => page.keyboard.press('Enter'),
      () => page.keyboard.press('Tab'),
    ];
    let text = 'tea';
    for (const end of endings) {
      await type('abc');
      text += 'abc';
      await end();
      await app.expectInRouter(text);
    }
  });

  test('holds back no push and no load [loaders]', async ({ app, page }) => {
    const { type } = await startTyping(app, page);
    await app.set({ b: 'pushed' }, { history: 'push' });
    await app.expectInRouter('tea');
    await type('s');
    await app.set({ q: 'loaded' }, { shallow: false });
    await expect.poll(app.loaded).toMatchObject({ q: 'loaded' });
    await app.expectInRouter('teas');
  });

  for (const [start, needs] of [
    ['revalidate', '[revalidation]'],
    ['act', '[actions]'],
  ]) {
    test(`is in the data that ${start} loads ${needs}`, async ({ app, page }) => {
      await startTyping(app, page);
      await app.set({ q: 'in the burst' });
      await app.run((start) => window.app[start]({ slow: 0 }), start);
      await expect.poll(app.loaded).toMatchObject({ q: 'in the burst' });
      await app.expectUrl('/a?a=tea&q=in+the+burst');
    });
  }

  test('is kept by the router’s setter, and found again by Back', async ({ app, page }) => {
    const { type, pass } = await startTyping(app, page);
    await app.run(() => window.app.router.set('b', 'theirs'));
    await app.expectUrl('/a?a=tea&b=theirs');
    await type('pot');
    await app.run(() => window.app.router.push('/b'));
    await app.on('b');
    await pass(1000);
    await app.expectUrl('/b');
    await app.go(-1);
    await app.expectInRouter('teapot');
    await app.expectUrl('/a?a=teapot&b=theirs');
  });
});
