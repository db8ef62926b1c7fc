// The promises that hold on every source. Each test also fails on any console error or warning.
import { expect } from '@playwright/test';
import { debounced, test } from './driver.js';

const unique = (log) => [...new Set(log)].sort();

test.describe('isolation', () => {
  test('a key renders its readers once, and no other hook [production] @smoke', async ({ app }) => {
    await app.open('/a?a=0');
    for (const [key, options] of [['a'], ['b', { history: 'push' }], ['c', { shallow: false }]]) {
      await app.set({ [key]: 'new' }, options);
      await expect(app.value(key)).toHaveText('new');
      await app.rest();
      expect(await app.take('renders')).toEqual([key]);
    }
    await app.run(() => window.app.setParams((current) => ({ ...current, a: 'x', unread: '1' })));
    await app.rest();
    expect(await app.take('renders')).toEqual(['a']);
  });

  test('so do Back and Forward within a page [forward] [production]', async ({ app }) => {
    await app.open('/a?a=x&b=x');
    await app.set({ a: 'y' }, { history: 'push' });
    await app.rest();
    await app.take('renders');
    for (const [delta, value] of [
      [-1, 'x'],
      [1, 'y'],
    ]) {
      await app.go(delta);
      await expect(app.value('a')).toHaveText(value);
      await app.rest();
      expect(await app.take('renders')).toEqual(['a']);
    }
  });

  test('so does the router’s own setter [router] [production]', async ({ app }) => {
    await app.open('/a?a=x');
    await app.run(() => window.app.router.set('b', 'theirs'));
    await expect(app.value('b')).toHaveText('theirs');
    await app.rest();
    expect(await app.take('renders')).toEqual(['b']);
  });
});

// Routers cannot fetch on such a page, so this stays shallow.
test('a link with a user name and password can be written to [url] [router] [production]', async ({
  app,
}) => {
  await app.open('/a?a=0', { login: 'user:secret@' });
  await app.set({ a: '1' });
  await app.expectUrl('/a?a=1');
  await app.set({ a: '2' }, { history: 'push' });
  await app.expectUrl('/a?a=2');
  await expect(app.value('router')).toContainText('2');
});

test('server HTML has the values, and hydrates [server] @smoke', async ({
  app,
  request,
  target,
}) => {
  const url = '/a?a=one&b=two+words&c=x&c=y';
  const html = await (await request.get(target.root + url)).text();
  for (const text of ['"a">one<', '"b">two words<', '"c">x,y<']) expect(html).toContain(text);
  await app.open(url);
  await expect(app.value('b')).toHaveText('two words');
});

test.describe('pages', () => {
  for (const link of ['/b?p=b', '/b?p=b&slow=400']) {
    test(`neither page sees the other’s value, on a link to ${link} and on Back`, async ({
      app,
      page,
    }) => {
      await app.open('/a?p=a');
      await app.click(link);
      await app.on('b');
      await expect(app.header()).toHaveText('b');
      await app.rest();
      for (const hidden of await page.locator('[data-page=a] [data-testid$=p]').all()) {
        await expect(hidden).toHaveText('a');
      }
      await app.go(-1);
      await app.on('a');
      await expect(app.header()).toHaveText('a');
      await app.rest();
      expect(unique(await app.take('commits'))).toEqual(['a:a', 'b:b']);
    });
  }

  test('a page that is linked to again first commits the new value @smoke', async ({ app }) => {
    await app.open('/a?p=a');
    await app.click('/b?p=b');
    await app.on('b');
    await app.rest();
    await app.take('commits');
    await app.click('/a?p=again');
    await app.on('a');
    await app.rest();
    expect(
      (await app.take('commits')).filter((commit) => commit !== 'b:b' && commit !== 'a:again'),
    ).toEqual([]);
    await expect(app.value('memo-p')).toHaveText('again');
    await app.set({ a: 'works' });
    await app.expectUrl('/a?p=again&a=works');
  });

  test('on a link to the same page, no commit is behind the router [forward] [router]', async ({
    app,
  }) => {
    await app.open('/a?p=a');
    await app.click('/a?p=again');
    await expect(app.value('memo-p')).toHaveText('again');
    await app.rest();
    const arrived = (await app.take('pairs')).filter(([inRouter]) => inRouter === 'again');
    expect(unique(arrived.map(([, ours]) => ours))).toEqual(['again']);
  });
});

test.describe('loaders', () => {
  test('a shallow write runs none, and another runs them once [loaders] [production] @smoke', async ({
    app,
  }) => {
    await app.open('/a');
    const { runs } = await app.loaded();
    await app.set({ a: 'x' });
    await app.rest();
    await app.set({ q: 'shallow' }, { history: 'push' });
    await app.rest();
    expect(await app.loaded()).toEqual({ runs, q: null });
    await app.set({ q: 'deep' }, { shallow: false });
    await expect.poll(app.loaded).toEqual({ runs: runs + 1, q: 'deep' });
    await app.rest();
    expect(await app.loaded()).toEqual({ runs: runs + 1, q: 'deep' });
  });

  test('a transition is pending until they finish [loaders]', async ({ app }) => {
    await app.open('/a');
    await app.during(
      () => app.input().fill('x'),
      async () => {
        await app.rest(2000);
        expect(await app.value('pending').textContent()).toBe('true');
        expect(await app.loaded()).toMatchObject({ q: null });
      },
    );
    await expect(app.value('pending')).toHaveText('false');
    await expect.poll(app.loaded).toMatchObject({ q: 'x' });
  });

  test('typing keeps every letter, the caret and the focus, while they are slow', async ({
    app,
    page,
  }) => {
    await app.open('/a?q=az&slow=150');
    await app.input().focus();
    await app.input().evaluate((input) => input.setSelectionRange(1, 1));
    await page.keyboard.type('bcdef', { delay: 20 });
    await page.keyboard.type('ghi', { delay: 160 });
    await expect(app.value('pending')).toHaveText('false');
    await app.expectUrl('/a?q=abcdefghiz&slow=150');
    await expect(app.input()).toHaveValue('abcdefghiz');
    await expect(app.input()).toBeFocused();
  });

  test('overlapping writes settle on the last [loaders]', async ({ app }) => {
    await app.open('/a');
    await app.set({ q: 'first', slow: '500' }, { shallow: false });
    await app.rest(50);
    await app.set({ q: 'second', slow: '100' }, { shallow: false });
    await app.set({ a: 'shallow' });
    await expect.poll(app.loaded).toMatchObject({ q: 'second' });
    await app.rest(600);
    expect([await app.url(), (await app.loaded()).q]).toEqual([
      '/a?q=second&slow=100&a=shallow',
      'second',
    ]);
    await expect(app.input()).toHaveValue('second');
  });

  test('a write that is pushed and loads is one step Back [loaders]', async ({ app }) => {
    await app.open('/a?q=first');
    await app.set({ q: 'second' }, { shallow: false, history: 'push' });
    await expect.poll(app.loaded).toMatchObject({ q: 'second' });
    await app.go(-1);
    await app.expectUrl('/a?q=first');
    await expect(app.input()).toHaveValue('first');
  });
});

test.describe('the router', () => {
  test('sees our keys, and its setter keeps them [router] @smoke', async ({ app }) => {
    await app.open('/a');
    await app.set({ a: 'ours' });
    await expect(app.value('router')).toContainText('"ours"');
    await app.run(() => window.app.router.set('theirs', 'x'));
    await app.expectUrl('/a?a=ours&theirs=x');
    await app.set({ b: 'later' });
    await app.expectUrl('/a?a=ours&theirs=x&b=later');
  });

  test('has its keys kept byte for byte [url] @smoke', async ({ app }) => {
    const theirs = '/a?id=723421968459640833&x=1&x=2&sp=a%20b&flag&sig=a%2fb';
    await app.open(theirs);
    for (const [a, options] of [['1.0'], ['1'], ['x,y', { shallow: false }]]) {
      await app.set({ a }, options);
      await app.rest();
      await app.expectUrl(`${theirs}&a=${a}`);
    }
  });

  test('keeps the user’s state [state]', async ({ app }) => {
    await app.open('/a');
    await app.run(() => window.app.router.push('/b', { note: 'kept' }));
    await app.on('b');
    for (const history of ['replace', 'push']) {
      await app.set({ a: history }, { history });
      await expect(app.value('router')).toHaveText(`["${history}",{"note":"kept"}]`);
    }
  });

  test('can still block Back [blockers] [url]', async ({ app, page }) => {
    await app.open('/a');
    await app.click('/b?p=b');
    await app.on('b');
    await app.set({ a: 'x' }, { history: 'push' });
    await app.rest();
    await app.run(() => window.app.block());
    await app.set({ a: 'y' });
    await expect(app.value('router')).toContainText('"y"');
    await app.go(-2);
    await expect(page.getByTestId('blocked')).toHaveText('true');
    await app.run(() => window.app.blocker.reset());
    await app.expectUrl('/b?p=b&a=y');
    await expect(app.value('a')).toHaveText('y');
    await app.on('b');
  });

  test('a write scrolls only when asked, and Back restores the position [url]', async ({ app }) => {
    const scrollY = () => app.run(() => window.scrollY);
    await app.open('/a?a=x#top');
    await app.run(() => window.scrollTo(0, 900));
    for (const options of [{}, { history: 'push' }, { shallow: false }]) {
      await app.set({ a: Object.keys(options).join() }, options);
      await app.rest();
      expect(await scrollY()).toBe(900);
    }
    await app.expectUrl('/a?a=shallow#top');

    await app.click('/b?p=b');
    await app.on('b');
    await app.rest();
    await app.run(() => window.scrollTo(0, 700));
    await app.set({ a: 'x' });
    await app.rest();
    await app.set({ a: 'y' }, { history: 'push', scroll: true });
    await expect.poll(scrollY).toBe(0);
    await app.rest();
    await app.go(-1);
    await expect.poll(scrollY).toBe(700);
  });

  test('the app can scroll to the hash’s target straight after a write [url]', async ({ app }) => {
    await app.open('/a#top');
    const scrollY = await app.run(async () => {
      window.scrollTo(0, 900);
      await window.app.set({ a: 'x' });
      document.getElementById('top').scrollIntoView();
      return window.scrollY;
    });
    expect(scrollY).toBeLessThan(100);
  });
});

test.describe('a pending write', () => {
  const ways = {
    'a link': (app) => app.click('/b?p=b&slow=400'),
    'a push': (app) => app.run(() => window.app.router.push('/b?p=b&slow=400')),
  };
  for (const [way, leave] of Object.entries(ways)) {
    for (const ms of [200, 30_000]) {
      test(`due in ${ms} ms lands on the entry that ${way} leaves ${ms > 200 ? '[production]' : ''}`, async ({
        app,
      }) => {
        await app.open('/a');
        await app.set({ a: 'pending' }, debounced(ms));
        await leave(app);
        await app.on('b');
        await app.rest(300);
        expect([await app.url(), await app.value('a').textContent()]).toEqual([
          '/b?p=b&slow=400',
          '',
        ]);
        await app.go(-1);
        await app.on('a');
        await app.expectUrl('/a?a=pending');
        await expect(app.value('a')).toHaveText('pending');
      });
    }
  }

  test('by `whenIdle` makes an entry for each push [url] [router] [production] @smoke', async ({
    app,
  }) => {
    await app.open('/a');
    await app.run(async () => {
      const options = { history: 'push', limitUrlUpdates: window.app.whenIdle() };
      window.app.set({ a: 'first' }, options);
      await new Promise((resolve) => setTimeout(resolve));
      await window.app.set({ a: 'second' }, options);
    });
    await app.expectUrl('/a?a=second');
    await app.go(-1);
    await app.expectUrl('/a?a=first');
    await expect(app.value('a')).toHaveText('first');
  });

  test('outlasts a move to a fragment [url] [no adapter]', async ({ app }) => {
    await app.open('/a');
    const pass = await app.stopClock();
    await app.set({ a: 'pending' }, debounced(300));
    await app.run(() => (location.hash = 'top'));
    await app.rest();
    await pass(300);
    await app.startClock();
    await app.expectUrl('/a?a=pending#top');
    app.excuse('a blocker on a POP navigation');
  });

  test('lands when the page is hidden [url]', async ({ app }) => {
    await app.open('/a');
    await app.set({ a: 'pending' }, debounced(30_000));
    await app.run(() => document.dispatchEvent(new Event('visibilitychange')));
    await app.expectUrl('/a?a=pending');
  });

  for (const [outcome, to, expected] of [
    ['is dropped by a replace with another path', '/b?p=b', '/b?p=b'],
    [
      'stays on top of a replace, but for the keys that it changes',
      '/a?b=theirs',
      '/a?b=theirs&a=ours',
    ],
  ]) {
    test(outcome, async ({ app }) => {
      await app.open('/a');
      await app.run(
        ([to, options]) => {
          const settled = window.app.set({ a: 'ours', b: 'ours' }, options);
          window.app.router.replace(to);
          return settled.then(() => {});
        },
        [to, debounced(300)],
      );
      await app.rest(400);
      await app.expectUrl(expected);
    });
  }

  test('is dropped by Back', async ({ app }) => {
    await app.open('/a?p=a');
    await app.click('/a?p=again');
    await expect(app.value('p')).toHaveText('again');
    await app.rest();
    const pass = await app.stopClock();
    await app.set({ a: 'pending' }, debounced(1000));
    await app.go(-1);
    await expect(app.value('p')).toHaveText('a');
    await pass(1000);
    await app.rest();
    expect([await app.url(), await app.value('a').textContent()]).toEqual(['/a?p=a', '']);
  });

  test('is superseded by a newer one', async ({ app }) => {
    await app.open('/a');
    const pass = await app.stopClock();
    await app.set({ a: 'old' }, debounced(200));
    await app.set({ a: null });
    await pass(200);
    await app.rest();
    expect(await app.url()).toBe('/a');
  });

  test('from a link’s own click handler does not cancel the link', async ({ app }) => {
    await app.open('/a');
    await app.run(() => (window.app.writeOnClick = { a: 'clicked' }));
    await app.click('/b?p=b&slow=400');
    await app.on('b');
    await app.expectUrl('/b?p=b&slow=400');
  });
});

test.describe('a write from a mount effect', () => {
  const ways = {
    'on load': (app, url, name) => app.open(url, { name }),
    async 'after a link'(app, url, page) {
      await app.open('/a');
      await app.click(url);
      await app.on(page);
    },
  };
  for (const [way, arrive] of Object.entries(ways)) {
    test(`is not lost, ${way} @smoke`, async ({ app, target }) => {
      await arrive(app, '/mount', 'mount');
      await app.rest();
      await expect
        .poll(async () => (await app.url()).split(/[?&]/).sort())
        .toEqual(['/mount', 'a=mounted', 'c=mounted']);
      if (target.can.includes('router'))
        await expect(app.value('router')).toContainText('"mounted"');
    });

    test(`does not cancel a redirect, ${way} [router]`, async ({ app }) => {
      await arrive(app, '/redirect', 'b');
      await app.rest();
      await app.expectUrl('/b?p=redirected&slow=200');
      ['a', 'c'].forEach(app.excuseDropped);
    });
  }
});

test('filters, drafts and synced state work @smoke', async ({ app }) => {
  await app.open('/a?f=1&s=link');
  await expect(app.value('features')).toHaveText('f||link');
  await app.run(() => window.app.features.setState({ d: 'draft' }));
  await app.run(() => window.app.features.setLocal({ s: 'local' }));
  await app.expectUrl('/a?f=1&s=local');
  await app.run(() => void window.app.features.reset());
  await expect(app.value('features')).toHaveText('|draft|local');
  await app.run(() => void window.app.features.setUrl());
  await app.expectUrl('/a?s=local&d=draft');

  await app.run(() => window.app.features.setState({ d: 'dropped' }));
  await app.click('/a?p=again');
  await expect(app.value('features')).toHaveText('||');
  await app.expectUrl('/a?p=again');
});

test('without an adapter, links, Back and Forward still work [no adapter]', async ({ app }) => {
  await app.open('/a', { globals: { withoutAdapter: true } });
  await app.run(() => (window.isSameDocument = true));
  const write = async (c, replace) => {
    await app.run(([c, replace]) => window.app.setParams({ c }, replace), [c, replace]);
    await app.rest();
  };
  await write('one', true);
  await write('two', false);
  await app.click('/b?p=b');
  await app.on('b');
  await write('three', false);

  const entries = [
    ['a', '/a?c=one', 'one'],
    ['a', '/a?c=two', 'two'],
    ['b', '/b?p=b', ''],
    ['b', '/b?c=three', 'three'],
  ];
  let index = 3;
  for (const delta of [-1, -1, -1, 1, 1, 1]) {
    const [name, url, c] = entries[(index += delta)];
    await app.go(delta);
    await app.expectUrl(url);
    await app.on(name);
    await app.rest();
    expect([await app.url(), await app.value('c').textContent()]).toEqual([url, c]);
  }
  expect(await app.run(() => window.isSameDocument)).toBe(true);
});

test.describe('[next app]', () => {
  test('pages under the provider stay static [production]', async ({
    app,
    request,
    page,
    target,
  }) => {
    const response = await request.get(`${target.root}/static`);
    expect(response.headers()['x-nextjs-prerender']).toContain('1');
    expect(await response.text()).toContain('<p>No hooks here</p>');

    const withHooks = await page.goto(`${target.root}/static-hooks?p=read`);
    expect(withHooks.headers()['x-nextjs-prerender']).toContain('1');
    await expect(app.header()).toHaveText('read');
  });

  test('a refresh keeps a shallow write, and loads it', async ({ app }) => {
    await app.open('/a');
    await app.set({ q: 'kept' });
    await app.rest();
    await app.run(() => window.app.router.refresh());
    await expect.poll(app.loaded).toMatchObject({ q: 'kept' });
    await app.expectUrl('/a?q=kept');
  });

  test('the cache keeps requests apart', async ({ request, target }) => {
    const get = async (wait) => (await request.get(`${target.root}/cache?wait=${wait}`)).text();
    const [slow, fast] = await Promise.all([get(300), get(10)]);
    expect([slow, fast].map((html) => /<p>waited (\d+)/.exec(html)[1])).toEqual(['300', '10']);
  });
});

test.describe('[next pages]', () => {
  test('a static page hydrates, reads its query, and keeps a mount write @smoke', async ({
    app,
  }) => {
    await app.open('/static-hooks?b=read', { name: 'mount' });
    await expect(app.value('b')).toHaveText('read');
    await app.expectUrl('/static-hooks?b=read&a=mounted&c=mounted');
  });

  test('a segment can be written on a link with a password [production]', async ({ app }) => {
    await app.open('/items/one?b=1', { login: 'user:secret@' });
    await app.set({ a: 'two' });
    await app.expectUrl('/items/two?b=1');
  });

  test('dynamic segments are keys, on request', async ({ app, request, target }) => {
    const url = '/items/one+two/x/y?b=1';
    const html = await (await request.get(target.root + url)).text();
    for (const text of ['"a">one+two<', '"b">1<', '"c">x,y<']) expect(html).toContain(text);

    await app.open(url);
    await app.set({ a: 'a/b c' }, { history: 'push' });
    await app.expectUrl('/items/a%2Fb%20c/x/y?b=1');
    await expect(app.value('router')).toContainText('"a/b c"');
    expect([unique(await app.take('renders')), (await app.loaded()).q]).toEqual([['a'], 'one+two']);

    await app.set({ a: 'loaded', c: null, b: '2' }, { shallow: false });
    await app.expectUrl('/items/loaded?b=2');
    await expect.poll(app.loaded).toMatchObject({ q: 'loaded' });

    await app.set({ a: null });
    await app.rest();
    expect([await app.url(), await app.value('a').textContent()]).toEqual([
      '/items/loaded?b=2',
      'loaded',
    ]);
    expect(unique(app.problems.splice(0))).toEqual([expect.stringContaining('Cannot write "a"')]);

    await app.go(-1);
    await expect(app.value('a')).toHaveText('one+two');
    await expect(app.value('c')).toHaveText('x,y');
  });
});

test('React’s performance tracks subscribe a Proxy prop to nothing [development]', async ({
  app,
}) => {
  await app.open('/a');
  for (const b of ['1', '2']) {
    await app.set({ b });
    await expect(app.value('b')).toHaveText(b);
    await app.rest();
  }
  await app.take('renders');
  await app.set({ c: 'unread' });
  await expect(app.value('c')).toHaveText('unread');
  expect(await app.take('renders')).not.toContain('b');
});
