// A page follows the URL until the router leaves it, whatever its path looks like.
import { expect } from '@playwright/test';
import { debounced, test } from './driver.js';

test('a page whose path the app renames goes on writing [rename] @smoke', async ({ app }) => {
  await app.open('/a');
  // In one step, not with a stopped clock: the router needs its timers for the writes below.
  await app.run((options) => {
    window.app.set({ b: 'pending' }, options);
    history.replaceState(history.state, '', `${location.pathname}/7`);
  }, debounced(300));
  await app.expectUrl('/a/7?b=pending');
  for (const a of ['x', 'y']) {
    await app.set({ a });
    await app.expectInRouter(a);
    await app.rest();
    await app.expectUrl(`/a/7?b=pending&a=${a}`);
  }
  await app.on('a');
});

test('behind a mask, hooks have the router’s own query, and the mask stays [masks] @smoke', async ({
  app,
  target,
}) => {
  // Next shows in the URL what the link did not hide. The others hide the whole query.
  const shown = (search) => `/photo/3${target.can.includes('next pages') ? search : ''}`;
  // Some versions of React Router leave the base path out of a mask.
  const fromPhoto = () => app.run(() => location.href.replace(/.*(?=\/photo)/, ''));
  const expectUrl = (url) => target.can.includes('url') && expect.poll(fromPhoto).toBe(url);
  await app.open('/a');
  for (const page of ['a', 'b']) {
    await app.run((page) => window.app.router.mask(`/${page}?b=3`, '/photo/3'), page);
    await app.on(page);
    await expect(app.value('b')).toHaveText('3');
    for (const [a, options] of [['x'], ['y', { shallow: false }], ['z', { history: 'push' }]]) {
      await app.set({ a }, options);
      await app.expectInRouter(a);
      await app.rest();
      await expectUrl(shown(`?a=${a}`));
    }
    await app.go(-1);
    await expect(app.value('a')).toHaveText('y');
    await app.rest();
    await app.set({ b: '4' });
    await expect.poll(() => app.run(() => String(window.app.router.get('b')))).toBe('4');
    await expectUrl(shown('?a=y'));
    await app.on(page);
  }
});

test('the next page can write in its first render [router] [production] @smoke', async ({
  app,
}) => {
  await app.open('/a');
  await app.click('/first');
  await app.on('first');
  await app.expectInRouter('first');
  await app.expectUrl('/first?a=first');
  await app.go(-1);
  await app.expectUrl('/a');
});

test('a write from a page that the router has left says so [router] [forward] [development]', async ({
  app,
}) => {
  await app.open('/a');
  await app.run(() => (window.app.oldSet = window.app.set));
  await app.click('/b?p=b');
  await app.on('b');
  await app.run(async () => void (await window.app.oldSet({ a: 'late' })));
  await app.expectUrl('/b?p=b');
  expect(app.problems.splice(0)).toEqual([
    expect.stringMatching(/"a" was dropped.* left its page, \/a/),
  ]);
});

test('quick pushes and then Back leave the earlier value [forward] @smoke', async ({
  app,
  target,
}) => {
  await app.open('/a');
  await app.run(async (hasUrl) => {
    for (const a of ['1', '2', '3', '4']) await window.app.set({ a }, { history: 'push' });
    (hasUrl ? history : window.app.router).go(-1);
  }, target.can.includes('url'));
  for (const a of ['3', '2']) {
    await expect(app.value('a')).toHaveText(a);
    await app.rest(300);
    expect([await app.url(), await app.value('a').textContent()]).toEqual([`/a?a=${a}`, a]);
    await app.go(-1);
  }
});

test('queryStore is the store of the page on screen [router] @smoke', async ({ app }) => {
  await app.open('/a?p=a');
  await app.run(() => {
    const { queryStore } = window.app;
    window.app.heard = [];
    queryStore.subscribe(['p'], () => window.app.heard.push(...queryStore.read('p')));
  });
  await app.set({ b: 'pending' }, debounced(30_000));
  expect(await app.run(() => window.app.queryStore.read('b'))).toEqual(['pending']);
  await app.run(() => window.app.queryStore.flush());
  await app.expectUrl('/a?p=a&b=pending');

  await app.click('/b?p=b');
  await app.on('b');
  await app.run(() => window.app.queryStore.write({ a: 'stored', p: 'stored' }));
  await app.expectInRouter('stored');
  await app.expectUrl('/b?p=stored&a=stored');
  await expect(app.value('a')).toHaveText('stored');
  expect(await app.take('heard')).toEqual(['b', 'stored']);
});

test('a popstate that a script sends is not Back [url]', async ({ app }) => {
  await app.open('/a');
  const pass = await app.stopClock();
  await app.set({ a: 'pending' }, debounced(400));
  await app.run(() => dispatchEvent(new PopStateEvent('popstate', { state: history.state })));
  await pass(400);
  await app.expectUrl('/a?a=pending');
});

test.describe('[next app]', () => {
  test('a load does not open the page’s own intercepting route', async ({ app, page }) => {
    await app.open('/photo/3');
    await app.set({ q: 'loaded' }, { shallow: false });
    await expect.poll(app.loaded).toMatchObject({ q: 'loaded' });
    await expect(page.locator('dialog')).toHaveCount(0);
  });

  test('the page behind an intercepted modal keeps its query, and can write', async ({
    app,
    page,
  }) => {
    await app.open('/gallery?a=list&p=list');
    await page.getByRole('link', { name: 'photo' }).dispatchEvent('click');
    const modal = page.locator('dialog output');
    await expect(modal).toHaveText('photo|null');
    await app.rest();
    await expect(app.value('a')).toHaveText('list');
    expect(new Set(await app.take('commits'))).toEqual(new Set(['gallery:list']));

    await page.getByRole('button', { name: 'set' }).dispatchEvent('click');
    await app.set({ c: 'behind' });
    await app.expectUrl('/photo/3?a=photo&b=modal&c=behind');
    await app.rest();
    await expect(modal).toHaveText('photo|modal');
    await expect(app.value('c')).toHaveText('behind');
    await expect(app.value('a')).toHaveText('list');

    await app.go(-1);
    await expect(modal).toBeHidden();
    await app.set({ a: 'again' });
    await app.expectUrl('/gallery?a=again&p=list');
  });

  test('a key that a rewrite adds does not spoil hydration @smoke', async ({
    app,
    page,
    target,
  }) => {
    // As a proxy in front of Next does it, which is when the hooks on the server see the key.
    const served = [];
    await page.route(`${target.root}/rewritten?a=link`, async (route) => {
      const response = await route.fetch({ url: `${route.request().url()}&b=added` });
      served.push(await response.text());
      await route.fulfill({ response });
    });
    await app.open('/rewritten?a=link', { name: 'a' });
    await page.unrouteAll();
    expect(served[0]).toContain('data-testid="b">added<');
    await expect(app.value('b')).toHaveText('');
    await expect(app.value('a')).toHaveText('link');
    await app.set({ a: 'x' });
    await app.expectUrl('/rewritten?a=x');
  });
});

test.describe('[next pages]', () => {
  test('the default locale stays in the path [i18n] @smoke', async ({ app }) => {
    for (const locale of ['en', 'fr']) {
      await app.open(`/${locale}/a`, { name: 'a' });
      for (const [a, options] of [['x'], ['y', { history: 'push' }], ['z', { shallow: false }]]) {
        await app.set({ a }, options);
        await app.expectInRouter(a);
        await app.expectUrl(`/${locale}/a?a=${a}`);
      }
      await app.go(-1);
      await app.expectInRouter('x');
      await app.set({ a: 'back' });
      await expect.poll(app.url).toMatch(/\/a\?a=back$/);
    }
  });

  test('a write on the 404 page loads no document [production] @smoke', async ({ app }) => {
    await app.open('/no/such/page', { name: 'missing' });
    expect(app.problems.splice(0)).toEqual([expect.stringContaining('404')]);
    await app.run(() => (window.isSameDocument = true));
    await app.set({ a: 'x' });
    await app.expectInRouter('x');
    await app.expectUrl('/no/such/page?a=x');
    expect(await app.run(() => window.isSameDocument)).toBe(true);
  });

  test('a shallow write loads nothing where middleware rewrites [production] @smoke', async ({
    app,
  }) => {
    await app.open('/tenant');
    const { runs } = await app.loaded();
    for (const a of ['x', 'y']) {
      await app.set({ a });
      await app.expectInRouter(a);
    }
    await app.set({ q: 'loaded' }, { shallow: false });
    await expect.poll(app.loaded).toEqual({ runs: runs + 1, q: 'loaded' });
    await app.expectUrl('/tenant?a=y&q=loaded');
    expect(await app.run(() => window.app.router.get('tenant'))).toBe('tenant');
  });

  test('Back to a shallow entry of another post shows that post @smoke', async ({ app }) => {
    await app.open('/a');
    await app.set({ a: 'x' }, { history: 'push' });
    await app.expectInRouter('x');
    await app.click('/b?p=b');
    await app.on('b');
    await app.set({ a: 'y' });
    await app.expectInRouter('y');
    await app.go(-1);
    await app.on('a');
    await app.expectUrl('/a?a=x');
  });
});

test('under <Routes location>, the setter of useSearchParams goes to that location [react router] [url] @smoke', async ({
  page,
  target,
}) => {
  test.skip(!target.root.endsWith('data-Browser'), 'Only these apps have the page');
  const root = target.root.replace('data-Browser', 'modal-Browser');
  await page.goto(`${root}/item/1?tab=notes`);
  await page.getByRole('button', { name: 'tea' }).click();
  await expect(page).toHaveURL(`${root}/list?q=coffee`);
});
