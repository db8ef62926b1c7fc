import { expect } from '@playwright/test';
import { test } from './driver.js';

/** Writes by the store, and gives the renders of one component that follow. */
async function rendersFor(app, name, values) {
  await app.run((values) => {
    window.app.ownRenders = [];
    window.app.setParams((current) => ({ ...current, ...values }), true);
  }, values);
  await app.rest();
  return (await app.take('ownRenders')).filter((rendered) => rendered === name).length;
}

test('useDerived follows the page @smoke', async ({ app }) => {
  await app.open('/a?x=tea');
  await expect(app.value('derived')).toHaveText('3');
  await rendersFor(app, 'derived', { x: 'teapot' });
  await expect(app.value('derived')).toHaveText('6');
  await app.run(() => window.app.router.push('/b?x=milk'));
  await app.on('b');
  await expect(app.value('derived')).toHaveText('4');
});

test('useDerived renders only for a new result [production] @smoke', async ({ app }) => {
  await app.open('/a?x=tea');
  expect(await rendersFor(app, 'derived', { x: 'cup', y: '1' })).toBe(0);
  expect(await rendersFor(app, 'derived', { x: 'cups' })).toBe(1);
});

test('QueryDeferred gets a write and Back in a later commit [forward] @smoke', async ({ app }) => {
  await app.open('/a?x=old');
  await expect(app.value('below')).toHaveText('old');
  await app.run(() => void (window.app.order = []));
  await app.run(() => window.app.setParams({ x: 'new' }));
  await expect(app.value('below')).toHaveText('new');
  await app.rest();
  await app.go(-1);
  await expect(app.value('below')).toHaveText('old');
  expect(await app.take('order')).toEqual(['outside new', 'below new', 'outside old', 'below old']);
});

test('QueryDeferred follows a link, on the page and to the next @smoke', async ({ app }) => {
  await app.open('/a?x=tea');
  await app.run(() => window.app.router.push('/a?x=pot'));
  await expect(app.value('below')).toHaveText('pot');
  await app.run(() => window.app.router.push('/b?x=milk'));
  await app.on('b');
  await expect(app.value('below')).toHaveText('milk');
});

for (const router of ['react router', 'next app']) {
  test(`useSearchParams renders only for what it read [${router}] [production] @smoke`, async ({
    app,
    target,
  }) => {
    // That router's context is a new object with each of its renders.
    const byRouter = target.name === 'react router 6.4 data' ? 1 : 0;
    await app.open('/u?x=1');
    await expect(app.value('tracked')).toHaveText('1');
    expect(await rendersFor(app, 'tracked', { y: 'é &' })).toBe(byRouter);
    const sent = await app.run(() => new Response(window.app.tracked.params).text());
    expect(sent).toBe('x=1&y=%C3%A9+%26');
    expect(await rendersFor(app, 'tracked', { x: '2' })).toBeLessThanOrEqual(1 + byRouter);
    await expect(app.value('tracked')).toHaveText('2');
    await app.run(() => window.app.router.push('/u?x=3'));
    await expect(app.value('tracked')).toHaveText('3');
    await app.go(-1);
    await expect(app.value('tracked')).toHaveText('2');
  });

  test(`a navigation reaches it in the router’s own commit [${router}] [production] @smoke`, async ({
    app,
  }) => {
    await app.open('/u?x=1');
    await app.run(() => Object.assign(window.app, { ownCommits: [], besides: [] }));
    const steps = [
      ['2', () => app.run(() => window.app.router.push('/u?x=2&slow=100'))],
      ['3', () => app.run(() => window.app.router.set('x', '3'))],
      ['2', () => app.go(-1)],
      ['4', () => app.run(() => window.app.router.replace('/u?x=4'))],
      ['1', () => app.go(-1)],
    ];
    for (const [x, step] of steps) {
      await step();
      await expect(app.value('tracked')).toHaveText(x);
      await app.rest();
    }
    const besides = await app.take('besides');
    expect(besides.length).toBeGreaterThanOrEqual(2 * steps.length);
    expect(besides.filter(([theirs, ours]) => theirs !== ours)).toEqual([]);
    // On a busy machine React may start a transition's render again, so we count those that it commits.
    const renders = await app.take('ownCommits');
    const count = (name) => renders.filter((rendered) => rendered === name).length;
    expect(count('tracked')).toBeGreaterThanOrEqual(steps.length);
    expect(Math.max(count('both'), count('tracked')), String(renders)).toBeLessThanOrEqual(
      count('theirs'),
    );
  });

  test(`a server renders it, and useDerived [${router}] [server] @smoke`, async ({
    app,
    page,
    target,
  }) => {
    const html = await (await page.request.get(`${target.root}/u?x=tea`)).text();
    expect(html).toMatch(/"derived">3<.*"tracked">tea</);
    await app.open('/u?x=tea');
  });
}

test('its setter builds on earlier calls and typed writes [react router] @smoke', async ({
  app,
}) => {
  await app.open('/u?x=1');
  await app.run(() => {
    const { tracked, set } = window.app;
    set({ a: 'typed' });
    tracked.setParams((params) => (params.set('x', '2'), params));
    tracked.setParams((params) => (params.set('y', '3'), params));
  });
  await app.expectUrl('/u?x=2&a=typed&y=3');
  await app.expectInRouter('typed');
});

test('it is read-only, as Next’s own is [next app] @smoke', async ({ app }) => {
  await app.open('/u?x=1');
  await expect(app.run(() => window.app.tracked.params.set('x', '2'))).rejects.toThrow(/Readonly/);
  const copy = await app.run(() => String(new URLSearchParams(window.app.tracked.params)));
  expect(copy).toBe('x=1');
});

test('a link to the same page changes hooks and content in one commit [next app] [production] @smoke', async ({
  app,
}) => {
  await app.open('/a?q=old');
  await app.run(() => Object.assign(window.app, { screens: [], busyMs: 20 }) && 0);
  for (const q of ['new', 'newer']) {
    await app.run((q) => window.app.router.push(`/a?q=${q}`), q);
    await expect.poll(async () => (await app.loaded()).q).toBe(q);
    await expect(app.input()).toHaveValue(q);
  }
  const screens = await app.take('screens');
  expect(screens).toContainEqual(['newer', 'newer', false]);
  expect(screens.filter(([inHook, loaded]) => inHook !== loaded)).toEqual([]);
});

test('links that wait for the flag prefetch no unfinished word [next app] [production]', async ({
  page,
  target,
}) => {
  await page.goto(`${target.root}/pager`, { waitUntil: 'networkidle' });
  const words = new Set();
  const note = (request) => words.add(new URL(request.url()).searchParams.get('q'));
  page.on('request', note);
  await page.getByRole('textbox').pressSequentially('tea', { delay: 100 });
  await expect(page.getByRole('link').first()).toHaveAttribute('href', /q=tea&page=2/);
  await page.getByRole('textbox').blur();
  await expect(page.locator('output')).toHaveText('tea');
  page.off('request', note);
  expect([...words].filter(Boolean)).toEqual(['tea']);
});

test('a server component gives `whenIdle()` to a provider [next app] [production] @smoke', async ({
  page,
  target,
}) => {
  await page.goto(`${target.root}/idle`, { waitUntil: 'networkidle' });
  const field = page.getByRole('textbox');
  await field.evaluate((input) => {
    // Before the longest wait would end.
    const note = () => (input.dataset.after = location.search);
    input.addEventListener('input', () => setTimeout(note, 1500));
  });
  await field.press('t');
  await expect(field).toHaveAttribute('data-after', '?q=t');
  await expect(field).toHaveAttribute('aria-busy', 'false');
});
