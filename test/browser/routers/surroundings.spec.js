// Other code owns `history.state`, the spelling of the path, and the moment that the provider mounts.
import { expect } from '@playwright/test';
import { test } from './driver.js';

/** Writes in each way, and checks the URL, our hooks and the router after each. */
async function expectWritesToLand(app, { can }, urlOf) {
  for (const [a, options] of [['x'], ['y', { history: 'push' }], ['z', { shallow: false }]]) {
    await app.set({ a }, options);
    await expect(app.value('a')).toHaveText(a);
    if (can.includes('router')) await app.expectInRouter(a);
    await app.rest();
    await app.expectUrl(urlOf(`?a=${a}`));
  }
}

async function followFragment(app) {
  await app.click('fragment');
  await app.expectUrl('/a#top');
  await app.rest();
  // React Router says this of every such link, in an app that has a blocker.
  app.excuse('a blocker on a POP navigation');
}

test.describe('whatever is in history.state, a write lands [url] [production]', () => {
  for (const state of [null, { theirs: 1 }, 'text', { key: 'theirs', idx: 'first' }]) {
    test(`${JSON.stringify(state)} ${state ? '' : '@smoke'}`, async ({ app, target }) => {
      // Next's own patch of history throws for anything but an object.
      test.skip(typeof state === 'string' && target.can.includes('next app'));
      await app.open('/a');
      await app.run((state) => history.replaceState(state, ''), state);
      await expectWritesToLand(app, target, (search) => `/a${search}`);
    });
  }

  test('after a call that no patch of history hears', async ({ app, target }) => {
    await app.open('/a');
    await app.run(() => History.prototype.replaceState.call(history, null, ''));
    await expectWritesToLand(app, target, (search) => `/a${search}`);
  });

  test('after a plain link to a fragment [no adapter] @smoke', async ({ app, target }) => {
    await app.open('/a');
    await followFragment(app);
    await expectWritesToLand(app, target, (search) => `/a${search}#top`);
  });

  test('and does not undo a slow link that follows a fragment [documents] @smoke', async ({
    app,
  }) => {
    await app.open('/a');
    await followFragment(app);
    await app.during(
      () => app.click('/b?p=b&slow=400'),
      () => app.set({ a: 'x' }),
    );
    await app.on('b');
    await app.rest();
    await app.expectUrl('/b?p=b&slow=400');
  });
});

test.describe('however the path is escaped [links] [url] [production]', () => {
  const names = ['jos%C3%A9', 'a@b', 'a%40b', 'two%20words', 'a+b,c'];
  for (const name of names) {
    const path = `/u-${name}`;
    const tag = name === names[0] ? '@smoke' : '';

    test(`a write lands on ${path} ${tag}`, async ({ app, target }) => {
      await app.open(path);
      const opened = await app.url();
      await expectWritesToLand(app, target, (search) => opened + search);
    });

    test(`${path} keeps its query while a slow page loads [loaders] ${tag}`, async ({ app }) => {
      await app.open(`${path}?p=u`);
      await app.during(
        () => app.click('/b?p=b&slow=400'),
        async () => {
          await app.rest();
          await app.set({ a: 'x' });
          await app.rest();
        },
      );
      await app.on('b');
      await app.rest();
      await app.expectUrl('/b?p=b&slow=400');
      expect(new Set(await app.take('commits'))).toEqual(new Set(['u:u', 'b:b']));
    });
  }
});

test.describe('whenever the provider mounts [production]', () => {
  test('after some navigation, a write lands [links] @smoke', async ({ app, target }) => {
    await app.open('/a', { globals: { withoutAdapter: true } });
    await app.click('/b?p=b');
    await app.on('b');
    await app.run(() => window.app.mountProvider());
    await app.rest();
    await expectWritesToLand(app, target, (search) => `/b?p=b&${search.slice(1)}`);
  });

  test('the router hears of a write from before it [links] [no adapter]', async ({ app }) => {
    await app.open('/a', { globals: { withoutAdapter: true } });
    await app.land({ a: 'early' });
    await app.run(() => window.app.mountProvider());
    await app.expectInRouter('early');
    await app.expectUrl('/a?a=early');
  });

  for (const withoutAdapter of [true, false]) {
    const which = withoutAdapter ? 'the only one' : 'a second one';
    test(`${which} in a navigation, a cleared key stays so [next app] @smoke`, async ({ app }) => {
      await app.open('/a', { globals: { withoutAdapter } });
      await app.run(() => window.app.router.push('/late'));
      await app.on('late');
      await app.set({ a: 'tea' });
      await app.expectInRouter('tea');
      await app.set({ a: null });
      await app.rest();
      const { runs } = await app.loaded();
      await app.run(() => window.app.submit({ slow: 0 }));
      await expect.poll(async () => (await app.loaded()).runs).toBeGreaterThan(runs);
      await app.expectInRouter(null);
      expect([await app.url(), await app.value('a').textContent()]).toEqual(['/late', '']);
    });
  }
});

test('writes leave a mask as it is, under a basename [masks] [react router] [url] @smoke', async ({
  app,
}) => {
  await app.open('/a');
  await app.run(() => window.app.router.mask('/b?p=b', '/shown?x=1'));
  await app.on('b');
  const url = await app.run(() => location.href);
  for (const a of ['1', '2']) {
    await app.set({ a });
    await app.expectInRouter(a);
  }
  expect(await app.run(() => location.href)).toBe(url);
});
