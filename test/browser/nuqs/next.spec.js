// Next's own links, dynamic segments, rewrites and actions. The screen is `id`, `kind` and `q`.
import { expect } from '@playwright/test';
import { test as base } from '../e2e/fixtures.js';

const test = base.extend({
  url: [undefined, { option: true }],
  async app({ page, url }, run, { project }) {
    await run({
      isPages: project.name.endsWith('pages'),
      /** What to expect where the two differ. Each use has a line in docs/from-nuqs.md. */
      listed: ({ inNuqs, here }) => (project.name.startsWith('real') ? inNuqs : here),
      async open(path, root = url) {
        await page.goto(root + path);
        await page.waitForFunction(() => window.set?.q);
      },
      set: (key, ...args) =>
        page.evaluate(([key, args]) => window.set[key](...args).then(String), [key, args]),
      click: (name) => page.getByText(name, { exact: true }).and(page.locator('a, button')).click(),
      loaded: (text) => expect(page.getByTestId('loaded')).toHaveText(text),
      async shows(values, path, root = url) {
        await expect(page).toHaveURL(root + path);
        await expect(page.locator('output')).toHaveText(values.split(' '));
      },
    });
  },
});

test.describe('[next app] [next pages]', () => {
  test('on a dynamic route, writes stay in the query, and links and Back are followed', async ({
    app,
    page,
  }) => {
    const id = (text) => (app.isPages ? text : '-');
    await app.open('/42?q=a');
    await app.shows(`${id(42)} - a`, '/42?q=a');
    expect(await app.set('q', 'b', { shallow: false })).toBe('q=b');
    await app.loaded('42 - b');
    await app.shows(`${id(42)} - b`, '/42?q=b');
    await app.click('other');
    await app.shows(`${id(43)} - -`, '/43');
    await app.click('filter');
    await app.shows(`${id(43)} - link`, '/43?q=link');
    await page.evaluate(() => history.go(-2));
    await app.shows(`${id(42)} - b`, '/42?q=b');
    await app.loaded('42 - b');
  });
});

test.describe('[next app]', () => {
  test('a key that a rewrite adds is for the server alone', async ({ app }) => {
    await app.open('-teas?q=a');
    await app.set('q', 'b', { shallow: false });
    await app.loaded('7 tea b');
    await app.shows('- - b', '-teas?q=b');
  });

  test('an action sees a shallow write, and hooks follow its redirect', async ({ app }) => {
    await app.open('/42');
    await app.set('q', 'a');
    await app.shows('- - a', '/42?q=a');
    await app.click('save');
    await app.loaded('42 - a');
    await app.shows('- - a', '/42?q=a');
    await app.click('leave');
    await app.shows('- - saved', '/43?q=saved');
  });
});

test.describe('[next pages]', () => {
  test('the server renders segments and the keys of a rewrite', async ({ request, url }) => {
    const html = await (await request.get(`${url}-teas?q=a`)).text();
    expect(html).toContain('<output>7</output><output>tea</output><output>a</output>');
  });

  test('a segment wins over the query of a link, and is written to the query', async ({ app }) => {
    await app.open('/42?id=7');
    await app.set('q', 'a');
    await app.shows('42 - a', '/42?id=7&q=a');
    await app.set('id', '8', { shallow: false });
    await app.loaded('42 - a');
    await app.shows('8 - a', '/42?id=8&q=a');
  });

  for (const [name, path, id, kind] of [
    ['teas', '-teas', '7', 'tea'],
    ['local', '/local', 'local', 'local'],
    ['mask', '/42', '42', 'masked'],
  ]) {
    for (const way of name === 'mask' ? ['a link'] : ['a link', 'its address']) {
      async function arrive(app) {
        await app.open(way === 'a link' ? '/42?q=first' : path);
        if (way === 'a link') await app.click(name);
        await app.shows(`${id} ${kind} -`, path);
      }

      test(`the hidden key of "${name}", by ${way}, beside another write`, async ({ app }) => {
        await arrive(app);
        await app.set('q', 'a');
        await app.shows(`${id} ${app.listed({ inNuqs: '-', here: kind })} a`, `${path}?q=a`);
      });

      test(`the hidden key of "${name}", by ${way}, is written and cleared`, async ({
        app,
        page,
      }) => {
        await arrive(app);
        await app.set('kind', 'herb', { history: 'push', shallow: false });
        await app.loaded(`${id} herb -`);
        await app.shows(`${id} herb -`, `${path}?kind=herb`);
        await page.goBack();
        await app.shows(`${id} ${kind} -`, path);
        await app.set('kind', null);
        await app.set('q', 'a');
        await app.shows(`${id} - a`, `${path}?q=a`);
      });
    }
  }

  test('hooks follow links on one path, which hide other keys', async ({ app }) => {
    await app.open('/43');
    await app.set('q', 'a');
    await app.shows('43 - a', '/43?q=a');
    await app.click('local');
    await app.shows('local local -', '/local');
    await app.click('nearby');
    await app.shows('local local link', '/local?q=link');
    await app.click('mask');
    await app.shows('42 masked -', '/42');
    await app.click('plain');
    await app.shows('42 - link', '/42?q=link');
  });

  test('a static page gets them after hydration', async ({ app, url }) => {
    const root = new URL('/static', url).href;
    await app.open('-teas?q=a', root);
    await app.shows('7 tea a', '-teas?q=a', root);
  });
});
