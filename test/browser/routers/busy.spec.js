// A write lands whatever the router is doing, and disturbs none of it.
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, expect } from '@playwright/test';
import { launchOptions } from '../../../scripts/chromium.js';
import { debounced, test } from './driver.js';

// Longer than the whole suite runs. A server action outlives its test, and when it ends Next renders
// the page, which a later test would count as a load of its own.
const HANG = 24 * 60 * 60 * 1000;

/** Sets `a`, and checks that the URL had it when the promise resolved. */
async function expectToLand(app, a, url, options) {
  const started = app.land({ a }, options);
  const landed = await Promise.race([started, sleep(10_000, 'still pending', { ref: false })]);
  // A memory router has no URL but its own location.
  if (landed !== undefined) expect(landed).toBe(url);
  await expect(app.value('a')).toHaveText(a);
}

test.describe('a write lands', () => {
  test('while its own load hangs, and the next load does not wait [loaders] @smoke', async ({
    app,
  }) => {
    await app.open('/a');
    await app.set({ slow: String(HANG) }, { shallow: false });
    await app.rest();
    await expectToLand(app, 'x', `/a?slow=${HANG}&a=x`);
    await app.set({ slow: null, q: 'loaded' }, { shallow: false });
    await expect.poll(app.loaded).toMatchObject({ q: 'loaded' });
    await app.expectInRouter('x');
  });

  test('while a navigation hangs [documents]', async ({ app }) => {
    await app.open('/a');
    await app.run((hang) => window.app.router.push(`/b?slow=${hang}`), HANG);
    await app.rest();
    await expectToLand(app, 'x', '/a?a=x');
  });

  for (const start of ['act', 'submit']) {
    test(`while an action hangs, by ${start} [actions]`, async ({ app }) => {
      await app.open('/a');
      await app.run(([start, slow]) => window.app[start]({ slow }), [start, HANG]);
      await app.rest();
      await expectToLand(app, 'x', '/a?a=x');
    });

    test(`during an action, by ${start}, whose echo keeps it [actions] @smoke`, async ({ app }) => {
      await app.open('/a?a=old&b=gone');
      const entries = await app.run(() => history.length);
      await app.during(
        () => app.run((start) => window.app[start]({ slow: 0 }), start),
        () => app.set({ a: 'x', b: null }),
      );
      await app.expectInRouter('x');
      await app.rest();
      expect([await app.url(), await app.value('a').textContent()]).toEqual(['/a?a=x', 'x']);
      expect(await app.run(() => history.length)).toBe(entries);
    });
  }

  test('during a revalidation, and the router then hears of it [revalidation] @smoke', async ({
    app,
  }) => {
    await app.open('/a');
    const { runs } = await app.loaded();
    await app.during(
      () => app.run(() => window.app.revalidate()),
      () => expectToLand(app, 'x', '/a?a=x'),
    );
    await expect.poll(async () => (await app.loaded()).runs).toBeGreaterThan(runs);
    await app.expectInRouter('x');
    await app.expectUrl('/a?a=x');
  });

  test('when it is awaited in a transition that revalidates [revalidation] @smoke', async ({
    app,
  }) => {
    await app.open('/a');
    await app.run(() =>
      window.app.startTransition(async () => {
        window.app.revalidate();
        await window.app.set({ a: 'x' });
        await window.app.set({ q: 'loaded' }, { shallow: false });
        window.app.hasEnded = true;
      }),
    );
    await expect.poll(() => app.run(() => window.app.hasEnded)).toBe(true);
    await expect.poll(app.loaded).toMatchObject({ q: 'loaded' });
    await expect(app.value('pending')).toHaveText('false');
    await app.expectUrl('/a?a=x&q=loaded');
  });

  test('before a revalidation that follows it, which loads it [revalidation]', async ({ app }) => {
    await app.open('/a');
    await app.run(() => window.app.set({ q: 'first' }).then(() => window.app.revalidate()));
    await expect.poll(app.loaded).toMatchObject({ q: 'first' });
  });

  for (const [place, start, needs] of [
    ['inLoader', 'revalidate', ''],
    ['inAction', 'submit', '[actions]'],
    ['inAction', 'act', '[actions]'],
  ]) {
    test(`when it is awaited ${place}, by ${start} [client loaders] ${needs}`, async ({ app }) => {
      await app.open('/a');
      await app.run(
        ([place, start]) => {
          window.app[place] = async () => {
            await window.app.set({ a: 'inside' });
            window.app.hasEnded = true;
          };
          window.app[start]({ slow: 0 });
        },
        [place, start],
      );
      await expect.poll(() => app.run(() => window.app.hasEnded)).toBe(true);
      await app.expectInRouter('inside');
      await app.expectUrl('/a?a=inside');
    });
  }

  test('from a link that goes nowhere, and outlives an action [actions] @smoke', async ({
    app,
  }) => {
    await app.open('/a');
    const { runs } = await app.loaded();
    await app.click('setter');
    await app.run(() => window.app.submit({ slow: 0 }));
    await expect.poll(async () => (await app.loaded()).runs).toBeGreaterThan(runs);
    await app.expectInRouter('linked');
    expect([await app.url(), await app.value('a').textContent()]).toEqual([
      '/a?a=linked',
      'linked',
    ]);
  });

  test('on top of a slow link to the same page [documents]', async ({ app }) => {
    await app.open('/a?b=old');
    await app.during(
      () => app.click('/a?p=slow&slow=400'),
      () => app.set({ a: 'x' }),
    );
    await expect(app.value('p')).toHaveText('slow');
    await app.expectInRouter('x');
    await app.expectUrl('/a?p=slow&slow=400&a=x');
  });

  test('after a download, and can still load [documents] [production] @smoke', async ({
    app,
    page,
  }) => {
    await app.open('/a');
    const download = page.waitForEvent('download');
    await app.run(() => window.app.router.leaveFor('/download.bin'));
    await download;
    await expectToLand(app, 'x', '/a?a=x');
    await app.set({ q: 'loaded' }, { shallow: false });
    await expect.poll(app.loaded).toMatchObject({ q: 'loaded' });
    await app.expectInRouter('x');
  });

  test('after Back from the back/forward cache [documents] [production]', async ({ target }) => {
    const browser = await chromium.launch({
      ...launchOptions,
      ignoreDefaultArgs: [...launchOptions.ignoreDefaultArgs, '--disable-back-forward-cache'],
    });
    try {
      const page = await browser.newPage();
      await page.goto(`${target.root}/a`);
      await page.waitForFunction(() => window.app?.page && window.app.set);
      // Playwright loses its hold on a page that the cache restores, but its protocol does not.
      const session = await page.context().newCDPSession(page);
      const run = (code) =>
        session.send('Runtime.evaluate', { expression: `(${code})()`, returnByValue: true }).then(
          ({ result }) => result.value,
          () => 'between documents',
        );
      await page.mouse.click(1, 1);
      await run(() => {
        addEventListener('pageshow', () => {
          window.app.set({ a: 'x' }).then(() => window.app.set({ q: 'back' }, { shallow: false }));
        });
        window.app.router.leaveFor('/elsewhere.html');
      });
      const state = () => [location.search, document.querySelector('[data-testid=loaded]')?.value];
      await expect.poll(() => run(state)).toEqual(['?a=x&q=back', expect.stringContaining('back')]);
    } finally {
      await browser.close();
    }
  });
});

test.describe('a load [actions] [production] @smoke', () => {
  test('does not wait for an action', async ({ app }) => {
    await app.open('/a');
    await app.run((slow) => window.app.act({ slow }), HANG);
    await app.rest();
    await app.set({ q: 'loaded' }, { shallow: false });
    await expect.poll(app.loaded).toMatchObject({ q: 'loaded' });
    await expect(app.value('behind')).toHaveText('false');
    await app.expectUrl('/a?q=loaded');
  });
});

test('useQueryPending covers a link on the page [documents] [production] @smoke', async ({
  app,
}) => {
  await app.open('/a');
  await app.during(
    () => app.click('/a?p=again'),
    () => expect(app.value('behind')).toHaveText('true'),
  );
  await expect(app.value('p')).toHaveText('again');
  await expect(app.value('behind')).toHaveText('false');
});

test.describe('a write does not', () => {
  for (const start of ['act', 'submit']) {
    for (const shallow of [true, false]) {
      test(`cancel the redirect of an action, by ${start}, shallow: ${shallow} [actions] @smoke`, async ({
        app,
      }) => {
        await app.open('/a');
        const writeAndAct = ([start, shallow]) => {
          window.app.set({ a: 'same event' }, { shallow });
          window.app[start]({ slow: 0, to: '/b?p=redirected' });
        };
        await app.during(
          () => app.run(writeAndAct, [start, shallow]),
          async () => {
            await app.rest(100);
            // A later load may end the redirect, as one by the router's own setter does.
            await app.set({ a: 'later' });
            await app.rest(100);
          },
        );
        await app.on('b');
        await app.rest();
        await app.expectUrl('/b?p=redirected');
      });
    }
  }

  test('undo the redirect of an action that starts during its load [actions] @smoke', async ({
    app,
  }) => {
    await app.open('/a');
    await app.set({ slow: '700' }, { shallow: false });
    await app.rest(100);
    await app.run(() => window.app.act({ slow: 0, to: '/b?p=redirected' }));
    await app.on('b');
    await app.rest(900);
    await app.expectUrl('/b?p=redirected');
  });

  test('cancel a slow load of another document [documents] [production]', async ({ app, page }) => {
    await app.open('/a');
    await page.route('**/elsewhere.html', async (route) => {
      await sleep(600);
      await route.fulfill({ contentType: 'text/html', body: 'elsewhere' });
    });
    await app.run(() => {
      setTimeout(() => window.app.set({ a: 'x' }), 200);
      location.assign('elsewhere.html');
    });
    await page.waitForURL('**/elsewhere.html');
    await page.unrouteAll();
    expect(page.url()).toContain('elsewhere');
  });

  test('cancel a slow link, even if it loads [loaders] @smoke', async ({ app }) => {
    await app.open('/a');
    await app.during(
      () => app.click('/b?p=b&slow=400'),
      () => app.set({ a: 'x' }, { shallow: false }),
    );
    await app.on('b');
    await app.rest();
    await app.expectUrl('/b?p=b&slow=400');
    app.excuseDropped('a');
  });

  test('overrule a loader that redirects to take it away [loaders] [production]', async ({
    app,
  }) => {
    await app.open('/a');
    await app.set({ q: 'refused' }, { shallow: false });
    await expect(app.input()).toHaveValue('');
    await app.rest(400);
    const { runs } = await app.loaded();
    await app.rest(400);
    expect([await app.url(), await app.loaded()]).toEqual(['/a', { runs, q: null }]);
  });

  test('clear the result of the action that it was made during [actions] [react router]', async ({
    app,
    page,
  }) => {
    await app.open('/a');
    await app.during(
      () => app.run(() => window.app.submit({ slow: 0 })),
      () => app.set({ a: 'x' }),
    );
    await app.expectInRouter('x');
    await app.rest();
    await expect(page.getByTestId('action')).toHaveText('invalid');
  });

  for (const [way, leave] of Object.entries({
    'a link': (app) => app.click('/a?p=a'),
    Back: (app) => app.go(-1),
  })) {
    test(`close a blocker that has stopped ${way} [blockers]`, async ({ app, page, target }) => {
      test.skip(way === 'Back' && target.name === 'tanstack memory', 'It does not block Back');
      await app.open('/a?p=a');
      await app.click('/b?p=b');
      await app.on('b');
      await app.run(() => window.app.block());
      await app.rest();
      await leave(app);
      await expect(page.getByTestId('blocked')).toHaveText('true');
      await app.rest();
      await app.land({ a: 'x' });
      await app.rest();
      await expect(page.getByTestId('blocked')).toHaveText('true');
      await app.run(() => window.app.blocker.reset());
      await app.expectInRouter('x');
      await app.expectUrl('/b?p=b&a=x');

      await app.run(() => window.app.block(false));
      await app.rest();
      await app.go(-1);
      await app.expectUrl('/a?p=a');
    });
  }

  test('open a blocker that stops everything [blockers]', async ({ app, page }) => {
    await app.open('/a');
    await app.run(() => window.app.block('all'));
    await app.rest();
    await app.set({ a: 'x' });
    await app.expectInRouter('x');
    await expect(page.getByTestId('blocked')).toHaveText('false');
  });

  test('start a view transition [tanstack] @smoke', async ({ app }) => {
    await app.open('/a', { globals: { hasViewTransitions: true } });
    await app.rest(400);
    await app.run(() => {
      window.app.viewTransitions = [];
      const start = document.startViewTransition.bind(document);
      document.startViewTransition = (update) => (
        window.app.viewTransitions.push(1),
        start(update)
      );
    });
    for (const [a, options] of [
      ['1.0'],
      ['1'],
      ['x', { history: 'push' }],
      ['y', { shallow: false }],
    ]) {
      await app.set({ a }, options);
      await app.rest();
    }
    expect(await app.take('viewTransitions')).toEqual([]);
    await app.set({ a: 'pending' }, { limitUrlUpdates: { method: 'debounce', timeMs: HANG } });
    await app.run(() => window.app.router.push('/b'));
    await app.on('b');
    expect(await app.take('viewTransitions')).toEqual([1]);
  });

  test('have its scroll undone by <ScrollRestoration> [actions] [react router] [url]', async ({
    app,
    page,
  }) => {
    const script = await page.addInitScript(() => (window.scrollKey = ({ pathname }) => pathname));
    await app.open('/a');
    await script.dispose();
    for (const [a, options] of [['1'], ['2', { history: 'push' }], ['3', { shallow: false }]]) {
      await app.run(() => window.scrollTo(0, 900));
      await app.set({ a }, { ...options, scroll: true });
      await app.expectInRouter(a);
      await app.rest();
      expect(await app.run(() => window.scrollY)).toBe(0);
    }
  });
});

test('shallow: false loads an unchanged query once, on the same entry [loaders] [production] @smoke', async ({
  app,
  target,
}) => {
  for (const hash of target.root.includes('#') ? [''] : ['', '#top']) {
    await app.open(`/a?q=same&p=${hash.slice(1)}${hash}`);
    const entries = await app.run(() => history.length);
    for (let search = 0; search < 2; search++) {
      const { runs } = await app.loaded();
      await app.set({ q: 'same' }, { shallow: false, history: 'push' });
      await expect.poll(app.loaded).toEqual({ runs: runs + 1, q: 'same' });
    }
    await app.expectUrl(`/a?q=same&p=${hash.slice(1)}${hash}`);
    expect(await app.run(() => history.length)).toBe(entries);
  }
});

test.describe('an entry whose load never ended has its own data after Back [loaders] [production] @smoke', () => {
  const expectData = async (app, q) => {
    await expect(app.input()).toHaveValue(q);
    await expect.poll(async () => (await app.loaded()).q ?? '').toBe(q);
    await expect(app.value('behind')).toHaveText('false');
  };
  const load = { history: 'push', shallow: false };

  test('when the next write took its place', async ({ app }) => {
    await app.open('/a?q=1');
    await app.during(
      () => app.set({ q: '2' }, load),
      async () => {
        await expect(app.value('behind')).toHaveText('true');
        await app.set({ q: '3' }, load);
      },
    );
    await expectData(app, '3');
    await app.go(-1);
    await expectData(app, '2');
    await app.go(-1);
    await expectData(app, '1');
    app.excuse('Loading initial props cancelled');
  });

  test('when a link left during the debounce', async ({ app }) => {
    await app.open('/a');
    await app.set({ q: 'tea' }, { shallow: false, ...debounced(30_000) });
    await app.click('/b?p=b');
    await app.on('b');
    await app.go(-1);
    await app.on('a');
    await expectData(app, 'tea');
  });

  test('where a route has parallel slots [next app]', async ({ app }) => {
    await app.open('/gallery?q=1');
    await app.set({ q: '2' }, load);
    await expectData(app, '2');
    for (const [delta, q] of [
      [-1, '1'],
      [1, '2'],
      [-1, '1'],
    ]) {
      await app.go(delta);
      await expectData(app, q);
    }
  });

  test('after shallow writes on both sides of a load', async ({ app }) => {
    await app.open('/a?q=1');
    for (const [values, options] of [[{ a: 'x' }], [{ q: '2' }, load], [{ a: 'y' }]]) {
      await app.land(values, options);
      await app.expectInRouter(values.a ?? 'x');
      await expect(app.value('behind')).toHaveText('false');
    }
    await app.go(-1);
    await expectData(app, '1');
  });

  test('when a load found its query written already', async ({ app }) => {
    await app.open('/a');
    await app.set({ q: 'tea' }, { history: 'push' });
    await app.set({ a: 'x' });
    await app.expectInRouter('x');
    await app.set({ q: 'tea' }, { shallow: false });
    await expectData(app, 'tea');
    await app.go(-1);
    await expectData(app, '');
  });

  test('and one whose data is right costs no request [next app]', async ({ app, page }) => {
    await app.open('/a?q=1');
    await app.during(
      () => app.set({ q: '2' }, load),
      () => app.set({ q: '3' }, load),
    );
    await expectData(app, '3');
    await app.go(-1);
    await expectData(app, '2');
    await app.rest();
    const requests = [];
    const note = (request) => requests.push(request.url());
    page.on('request', note);
    for (const [delta, q] of [
      [1, '3'],
      [-1, '2'],
    ]) {
      await app.go(delta);
      await expectData(app, q);
    }
    await app.rest();
    page.off('request', note);
    expect(requests.filter((url) => url.includes('_rsc'))).toEqual([]);
  });
});
