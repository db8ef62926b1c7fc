import { expect } from '@playwright/test';
import { createRequire } from 'node:module';
import { test } from './driver.js';

for (const name of ['app', 'pages']) {
  test(`outside its router, the adapter says where it belongs [next ${name}] [production] @smoke`, ({
    target,
  }) => {
    const require = createRequire(new URL(`../../apps/${target.server.folder}/`, import.meta.url));
    const { createElement } = require('react');
    const { useQueryState } = require('tracked-params');
    const { QueryProvider } = require(`tracked-params/adapters/next/${name}`);
    const page = createElement(function Page() {
      return useQueryState('q')[0];
    });
    expect(() =>
      require('react-dom/server').renderToString(createElement(QueryProvider, null, page)),
    ).toThrow(`found no router above it. Put it in \`${name}/`);
  });
}

test('without window.next, the adapter warns and goes on [next pages] [development]', async ({
  app,
  page,
}) => {
  const script = await page.addInitScript(() =>
    Object.defineProperty(window, 'next', { get: () => ({}), set() {} }),
  );
  await app.open('/a');
  await script.dispose();
  await app.set({ q: 'loaded', a: 'x' }, { shallow: false });
  await expect.poll(app.loaded).toMatchObject({ q: 'loaded' });
  await app.expectInRouter('x');
  expect(app.problems.splice(0)).toEqual([expect.stringContaining('Cannot find the inner router')]);
});

test('without the provider, useSearchParams names the fix [next app] [production] @smoke', ({
  target,
}) => {
  const require = createRequire(new URL(`../../apps/${target.server.folder}/`, import.meta.url));
  const { useSearchParams } = require('tracked-params/adapters/next/app');
  const page = require('react').createElement(function Page() {
    return useSearchParams().get('q');
  });
  expect(() => require('react-dom/server').renderToString(page)).toThrow(
    'QueryProvider of "tracked-params/adapters/next/app" above it. Put one in `app/layout`',
  );
});
