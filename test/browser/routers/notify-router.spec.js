import { expect } from '@playwright/test';
import { test } from './driver.js';

const globals = { providerProps: { notifyRouter: false } };
const navigations = (app) => app.run(() => [window.app.router.key, window.app.linkRenders]);

test.describe('with notifyRouter={false} [react router]', () => {
  test('a shallow write does not navigate @smoke', async ({ app, target }) => {
    await app.open('/a', { globals });
    const before = await navigations(app);
    await app.set({ a: 'x' });
    await expect(app.value('a')).toHaveText('x');
    if (target.can.includes('url')) {
      await app.set({ a: 'y' }, { history: 'push' });
      await app.expectUrl('/a?a=y');
    }
    await app.rest();
    expect(await navigations(app)).toEqual(before);
  });

  test('action data stays, and an action keeps our keys [actions]', async ({ app, page }) => {
    await app.open('/a', { globals });
    await app.set({ b: 'before' });
    await app.run(() => window.app.submit({ slow: 0 }));
    await expect(page.getByTestId('action')).toHaveText('invalid');
    await app.set({ a: 'after' });
    await app.rest();
    await expect(page.getByTestId('action')).toHaveText('invalid');
    await expect(app.value('b')).toHaveText('before');
    await expect(app.value('a')).toHaveText('after');
  });

  test('a load has all our keys [loaders] @smoke', async ({ app }) => {
    await app.open('/a', { globals });
    await app.set({ q: 'shallow' });
    await app.set({ a: 'x' }, { shallow: false });
    await expect.poll(app.loaded).toMatchObject({ q: 'shallow' });
    await app.expectInRouter('x');
  });

  test('the router’s setter keeps our keys, and a link does not', async ({ app }) => {
    await app.open('/a', { globals });
    await app.set({ a: 'ours' });
    await app.run(() => window.app.router.set('b', 'theirs'));
    await expect(app.value('b')).toHaveText('theirs');
    await expect(app.value('a')).toHaveText('ours');
    for (const link of ['/a?p=a', '/a', '/a']) {
      await app.set({ a: 'ours' });
      await app.click(link);
      await expect(app.value('a')).toHaveText('');
      await app.expectUrl(link);
    }
  });

  test('Back and Forward find each entry', async ({ app }) => {
    await app.open('/a', { globals });
    for (const [a, history] of [
      ['1', 'replace'],
      ['2', 'push'],
      ['3', 'replace'],
    ]) {
      await app.land({ a }, { history });
    }
    await app.click('/b?p=b');
    await app.on('b');
    for (const [delta, a] of [
      [-1, '3'],
      [-1, '1'],
      [1, '3'],
    ]) {
      await app.go(delta);
      await app.on('a');
      await expect(app.value('a')).toHaveText(a);
      await app.expectInRouter(a);
    }
  });

  test('a blocker can undo Back, and let it through [blockers] [url]', async ({ app, page }) => {
    await app.open('/a', { globals });
    await app.click('/b?p=b');
    await app.on('b');
    for (const a of ['1', '2', '3']) await app.land({ a }, { history: 'push' });
    await app.go(-1);
    await app.expectInRouter('2');
    await app.land({ a: 'last' }, { history: 'push' });
    await app.run(() => window.app.block());
    await app.rest();
    for (const [answer, url] of [
      ['reset', '/b?p=b&a=last'],
      ['proceed', '/a'],
    ]) {
      await app.go(-4);
      await expect(page.getByTestId('blocked')).toHaveText('true');
      await app.rest();
      await app.expectUrl('/b?p=b&a=last');
      await expect(app.value('a')).toHaveText('last');
      await app.run((answer) => window.app.blocker[answer](), answer);
      await expect(page.getByTestId('blocked')).toHaveText('false');
      await app.expectUrl(url);
    }
  });
});
