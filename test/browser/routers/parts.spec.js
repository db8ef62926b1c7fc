// Takes away each undocumented part of a router that its adapter uses, by renaming it in the
// router's own code. A write must still reach the URL, the app must go on, and development must warn
// of the main ones.
import { expect } from '@playwright/test';
import { test } from './driver.js';

// In development, Turbopack puts a module's path in front of it, and the Vite app gives TanStack
// Router a file of its own.
const MODULE_START = /(?="\[project\]\/[^"]*",\s*\()/;
const isRouters = (code, url) =>
  code.startsWith('"[project]/node_modules/next/') || url.includes('/tanstack-packages-');

/** Returns a function that says how often the part was found. */
async function takeAway(page, pattern, replacement) {
  let count = 0;
  await page.route(/\.js(\?|$)/, async (route) => {
    const response = await route.fetch();
    const modules = (await response.text()).split(MODULE_START).map((code) => {
      if (!isRouters(code, response.url())) return code;
      count += code.match(pattern)?.length ?? 0;
      return code.replace(pattern, replacement);
    });
    // The next test must not get this from the cache.
    const headers = { ...response.headers(), 'cache-control': 'no-store' };
    await route.fulfill({ response, headers, body: modules.join('') });
  });
  return () => count;
}

const renamed = (name) => [new RegExp(`\\b${name}\\b`, 'g'), `${name}Renamed`];

const mask = (app) => app.run(() => window.app.router.mask('/a?b=3', '/a'));

// For a part that the adapter does without, and gives no warning of.
const SILENT = 'the optional ';

const parts = [
  ['next app', 'the queue', ...renamed('actionQueue')],
  ['next app', SILENT + 'the types of', /(?<=ACTION_(RESTORE|NAVIGATE) = ')/g, 'renamed-'],
  ['next app', SILENT + 'canonicalUrl', ...renamed('canonicalUrl')],
  ['next app', SILENT + 'pushRef', ...renamed('pushRef')],
  ['next app', SILENT + '__NA', ...renamed('__NA')],
  ['next app', SILENT + 'tree of routes', ...renamed('__PRIVATE_NEXTJS_INTERNALS_TREE')],
  ['next app', 'the queue of', ...renamed('_reactInternals')],
  ['next app', SILENT + '_currentValue', ...renamed('_currentValue')],
  ['next pages', SILENT + '_bps', ...renamed('_bps')],
  ['next pages', 'inner router', /(?<=window\.next = \{[^}]*get )router/g, 'renamed'],
  ['next pages', '"change"', /(?<=this\.|async )change(?=\()/g, 'renamed'],
  ['next pages', SILENT + 'history state', ...renamed('__N')],
  ['next pages', SILENT + '_shouldResolveHref', ...renamed('_shouldResolveHref')],
  ['next pages', SILENT + '__NEXT_DATA__', /(?<=(window|self)\.)__NEXT_DATA__/g, 'renamed'],
  ['tanstack', SILENT + 'subscribers', ...renamed('subscribers')],
  ['tanstack', SILENT + 'shouldViewTransition', ...renamed('shouldViewTransition')],
  ['tanstack', SILENT + '__TSR_key', ...renamed('__TSR_key')],
  ['tanstack', '__tempLocation', ...renamed('__tempLocation'), mask],
];

for (const [router, part, pattern, replacement, prepare] of parts) {
  test(`without ${part} [${router}] [development]`, async ({ app, page }) => {
    const timesFound = await takeAway(page, pattern, replacement);
    try {
      await app.open('/a');
    } finally {
      await page.unrouteAll({ behavior: 'wait' });
    }
    expect(timesFound()).toBeGreaterThan(0);
    await prepare?.(app);
    await app.rest();
    // Behind a mask, the URL that matters is the router's own.
    const inUrl = () =>
      prepare
        ? app.run(() => window.app.router.get('a'))
        : new URL(page.url()).searchParams.get('a');
    for (const [a, options] of [['x'], ['y', { history: 'push' }], ['z', { shallow: false }]]) {
      await app.set({ a }, options);
      await app.rest(300);
      await expect.poll(inUrl).toBe(a);
      await expect(app.value('a')).toHaveText(a);
    }
    await app.click('/b?p=b');
    await app.on('b');
    const warnings = part.startsWith(SILENT)
      ? []
      : [expect.stringMatching(`Cannot find .*${part}`)];
    expect(app.problems.splice(0)).toEqual(warnings);
  });
}
