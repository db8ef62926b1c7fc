// An app that never writes behaves with the provider exactly as it does without.
import { expect } from '@playwright/test';
import { test } from './driver.js';

const runsOf = async (app) => (await app.loaded()).runs;

async function untilLoaded(app, start) {
  const runs = await runsOf(app);
  await app.run(start);
  await expect.poll(() => runsOf(app)).toBeGreaterThan(runs);
}

async function arrive(app, name, start) {
  await start();
  await app.on(name);
}

async function setInRouter(app, key, value) {
  await app.run(([key, value]) => window.app.router.set(key, value), [key, value]);
  await expect.poll(() => app.run((key) => window.app.router.get(key), key)).toBe(value);
}

/** Each step has what the router needs for it, and waits until it has had its effect. */
const script = [
  ['router', (app) => setInRouter(app, 'p', 'a')],
  ['router', (app) => arrive(app, 'b', () => app.click('/b?p=b&slow=400'))],
  ['router', (app) => arrive(app, 'a', () => app.go(-1))],
  ['router', (app) => setInRouter(app, 'b', 'theirs')],
  ['revalidation', (app) => untilLoaded(app, () => window.app.revalidate())],
  // The app changes the query behind its router's back, and the router then goes on from its own.
  [
    'no adapter',
    (app) => app.run(() => history.replaceState(history.state, '', '?p=a&b=theirs&own=1')),
  ],
  ['actions', (app) => untilLoaded(app, () => window.app.act({ slow: 0 }))],
  ['router', (app) => setInRouter(app, 'c', 'theirs')],
  ['actions', (app) => untilLoaded(app, () => window.app.submit({ slow: 0 }))],
  [
    'actions',
    (app) => arrive(app, 'b', () => app.run(() => window.app.act({ slow: 0, to: '/b?p=b' }))),
  ],
  ['router', (app) => arrive(app, 'a', () => app.click('/a?p=again'))],
  ['blockers', (app) => app.run(() => window.app.block())],
  [
    'blockers',
    async (app, page) => {
      await app.click('/b?p=b');
      await expect(page.getByTestId('blocked')).toHaveText('true');
    },
  ],
  ['blockers', (app) => arrive(app, 'b', () => app.run(() => window.app.blocker.proceed()))],
  ['blockers', (app) => app.run(() => window.app.block(false))],
  ['router', (app) => arrive(app, 'a', () => app.click('/a'))],
  // Next keeps the first page's props here, as the app has asked it to.
  ['next pages', (app) => app.run(() => window.next.router.push('/b', '/b', { shallow: true }))],
  ['next pages', (app) => app.run(() => window.next.router.push('/u', '/u', { shallow: true }))],
  ['next pages', (app) => app.go(-1).then(() => app.expectUrl('/b'))],
];

/** What is on screen, less what our hooks show: with no provider, they know only the URL. */
function look() {
  const text = (id) => [...document.querySelectorAll(`[data-testid=${id}]`)].at(-1)?.textContent;
  const { runs, ...data } = JSON.parse(text('loaded') || '{}');
  window.firstRuns ??= runs;
  return {
    page: window.app.page,
    shown: ['router', 'action', 'blocked'].map(text),
    data,
    loaderCalls: runs - window.firstRuns,
    entries: navigation.entries().map(({ url }) => url),
    index: navigation.currentEntry.index,
    state: Object.keys(history.state ?? {}),
  };
}

async function play(app, page, { can }, withoutAdapter) {
  await page.goto('about:blank');
  // With no query, as the server has the provider either way.
  await app.open('/a', { globals: { withoutAdapter } });
  const seen = [await app.run(look)];
  for (const [need, step] of script) {
    if (!can.includes(need)) continue;
    await step(app, page);
    await app.rest(300);
    seen.push({ ...(await app.run(look)), url: await app.url(), errors: [...app.problems] });
  }
  return seen;
}

test('the provider changes nothing for an app that never writes [router] [production] @smoke', async ({
  app,
  page,
  target,
}) => {
  const without = await play(app, page, target, true);
  expect(new Set(without.map(({ page }) => page))).toEqual(new Set(['a', 'b']));
  expect(await play(app, page, target, false)).toEqual(without);
});
