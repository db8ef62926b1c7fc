import { expect } from '@playwright/test';
import { test as base } from '../e2e/fixtures.js';
import { streamWhenIdle, timing } from './timing.js';

export const debounced = (timeMs) => ({ limitUrlUpdates: { method: 'debounce', timeMs } });

/** Drives the shared screen of any test app, wherever that app keeps its URL. */
function drive(page, { root, can, server }) {
  const hasUrl = can.includes('url');
  const app = {
    ...timing(page),
    run: (code, argument) => page.evaluate(code, argument),
    value: (name) => page.locator(`main:visible [data-testid="${name}"]`),
    header: () => page.locator('[data-testid="header"]:not([hidden] *)'),
    blocked: () => page.getByTestId('blocked'),
    input: () => page.locator('main:visible input'),
    url: async () =>
      hasUrl
        ? page
            .url()
            .replace(/\/\/[^/]*@/, '//')
            .slice(root.length)
        : app.run(() => window.app.router.url()),
    expectUrl: (url) => expect.poll(app.url).toBe(url),
    loaded: async () => JSON.parse(await app.value('loaded').textContent()),
    set: (values, options) =>
      app.run(([values, options]) => void window.app.set(values, options), [values, options]),
    /** The same, but it waits for the setter's promise, and gives the URL of that moment. */
    async land(values, options) {
      await app.run(
        async ([values, options]) => void (await window.app.set(values, options)),
        [values, options],
      );
      return hasUrl
        ? app.run(() => location.href).then((url) => url.slice(root.length))
        : undefined;
    },
    /** Waits until the router's own hooks have this value of `a`. */
    expectInRouter: (a) => expect(app.value('router')).toContainText(`[${JSON.stringify(a)},`),
    click: (link) =>
      page
        .locator('main:visible')
        .getByRole('link', { name: link, exact: true })
        .dispatchEvent('click'),
    go: (delta) =>
      app.run(
        ([delta, hasUrl]) => (hasUrl ? history : window.app.router).go(delta),
        [delta, hasUrl],
      ),
    /** The log since it was last taken. */
    take: (log) => app.run((log) => window.app[log].splice(0), log),

    async on(name) {
      await expect(page.locator('main:visible')).toHaveAttribute('data-page', name);
      await page.waitForFunction((name) => window.app?.page === name, name);
    },
    async open(url, { name = /\w+/.exec(url)[0], login = '', globals = {} } = {}) {
      const script = await page.addInitScript((globals) => Object.assign(window, globals), globals);
      await page.goto(root.replace('//', `//${login}`) + url);
      await app.on(name);
      await script.dispose();
      if (server.canStall) await app.run(streamWhenIdle);
      await app.rest();
      await app.take('renders');
    },
  };
  return app;
}

export const test = base.extend({
  target: [undefined, { option: true }],
  // One tab serves all of a worker's tests, as opening one costs more than most tests do.
  tab: [
    async ({ browser }, run) =>
      run(await browser.newPage({ viewport: { width: 400, height: 400 } })),
    { scope: 'worker' },
  ],
  async page({ tab }, run) {
    await run(tab);
    for (const event of ['pageerror', 'console']) tab.removeAllListeners(event);
    if (tab.url() === 'about:blank') return;
    // Another document, so that the next test's URL is loaded even if only its hash differs.
    // The page goes there itself, which spares the browser a new process.
    await tab.evaluate(() => void setTimeout(() => location.replace('about:blank')));
    await tab.waitForURL('about:blank');
  },
  app({ page, target, problems }, run) {
    function excuse(text) {
      problems.splice(0, Infinity, ...problems.filter((problem) => !problem.includes(text)));
    }
    return run({
      ...drive(page, target),
      problems,
      excuse,
      /** Where the router changes the URL before it loads, a write from the page that it is leaving is dropped, with a warning. */
      excuseDropped: (key) => target.can.includes('tanstack') && excuse(`"${key}" was dropped`),
    });
  },
});
