// A seeded random walk of writes, links, the router's own setter, refreshes and Back. It goes in
// bursts, whose steps are close enough to race each other, and is checked when all is quiet.
import { expect } from '@playwright/test';
import fc from 'fast-check';
import { test } from './driver.js';

const KEYS = ['a', 'b', 'q'];

// A gap of -1 puts the next step in the same event.
const gap = fc.constantFrom(-1, 0, 0, 1, 3, 10, 40);
const step = (type, fields) => fc.record({ type: fc.constant(type), gap, ...fields });
const write = step('write', {
  key: fc.constantFrom(...KEYS, 'q'),
  history: fc.constantFrom('replace', 'replace', 'push'),
  shallow: fc.boolean(),
  wait: fc.constantFrom(0, 0, 0, 25, 'idle'),
  isSlow: fc.boolean(),
  // The server's data is for `q`, and is slow to come for a value that says so.
}).map((step) => (step.key === 'q' ? { ...step, shallow: false } : step));
const writes = fc.array(write, { maxLength: 3 });
const move = fc.oneof(
  step('link', { page: fc.constantFrom('a', 'b') }),
  step('setter'),
  step('refresh'),
  step('back'),
);
// Routers cancel one of their own moves with the next, so a burst has only one.
const burst = fc.tuple(writes, move, writes).map((parts) => parts.flat());

/** Runs in the page. */
async function perform({ steps, hasUrl }) {
  const { app } = window;
  const actions = {
    write({ key, value, history, shallow, wait }) {
      app.unsettled = (app.unsettled ?? 0) + 1;
      const debounced = wait ? { method: 'debounce', timeMs: wait } : undefined;
      const limitUrlUpdates = wait === 'idle' ? app.whenIdle() : debounced;
      app.set({ [key]: value }, { history, shallow, limitUrlUpdates }).then(() => app.unsettled--);
    },
    link: ({ page, value }) => app.router.push(`/${page}?p=${value}`),
    setter: ({ value }) => app.router.set('theirs', value),
    refresh: () => (app.revalidate ?? app.router.refresh)?.(),
    back: () => (hasUrl ? history : app.router).go(-1),
  };
  for (const step of steps) {
    actions[step.type](step);
    if (step.gap >= 0) await new Promise((resolve) => setTimeout(resolve, step.gap));
  }
}

/** Runs in the page. */
function look(keys) {
  const { app } = window;
  // Next may keep a page that it has left, hidden.
  const main = [...document.querySelectorAll('main')].find((main) => main.checkVisibility());
  const text = (id) => main.querySelector(`[data-testid=${id}]`).textContent;
  const valuesBy = (get) => Object.fromEntries(keys.map((key) => [key, get(key) || null]));
  const inHooks = { a: text('a'), b: text('b'), p: text('p') };
  inHooks.q = main.querySelector('input').value;
  return {
    hooks: valuesBy((key) => inHooks[key] ?? app.queryStore.read(key)[0]),
    router: valuesBy(app.router.get),
    page: app.page,
    unsettled: app.unsettled ?? 0,
    loadedQ: JSON.parse(text('loaded') || '{}').q,
    isBehind: text('behind') === 'true',
  };
}

/** What must be true after a burst. A link or Back may end writes that came before it arrived. */
function expectationsOf(steps, before) {
  const { type, value, page } = steps.find(({ type }) => type !== 'write');
  if (type === 'back') return {};
  if (type === 'link') return { page, hooks: { p: value } };
  const written = steps.filter((step) => step.type === 'write');
  const hooks = { ...before.hooks, ...Object.fromEntries(written.map((w) => [w.key, w.value])) };
  if (type === 'setter') hooks.theirs = value;
  return { page: before.page, hooks };
}

test('a random walk ends with hooks, URL, router and data in agreement [links] [production] @smoke', async ({
  app,
  target: { can, isSmoke },
}) => {
  const numRuns = Number(process.env.RUNS ?? (isSmoke ? 8 : 24));
  test.setTimeout(60_000 + numRuns * 3000);
  const keys = [...KEYS, 'p', 'theirs'];
  const hasUrl = can.includes('url');
  const bursts = fc.sample(burst, { seed: Number(process.env.SEED ?? 1), numRuns });
  await app.open('/a');

  async function whenQuiet(expected, message) {
    let seen;
    async function check() {
      seen = await app.run(look, keys);
      const { pathname, searchParams } = new URL(await app.url(), 'http://app');
      const inUrl = Object.fromEntries(keys.map((key) => [key, searchParams.get(key)]));
      const agreed = { hooks: inUrl, router: inUrl, page: pathname.slice(1), unsettled: 0 };
      const data = can.includes('loaders') && { loadedQ: inUrl.q };
      expect(seen, message).toMatchObject({ ...agreed, ...data, isBehind: false });
      expect(seen, message).toMatchObject(expected);
    }
    // Twice the same, as a load that is still under way shows nothing.
    await expect(async () => {
      await check();
      const first = seen;
      await app.rest(120);
      await check();
      expect(seen).toEqual(first);
    }).toPass({ timeout: 8000, intervals: [30] });
    return seen;
  }

  // Back must always have an entry of the app to go to.
  await app.land({ a: 'first' }, { history: 'push' });
  let before = await whenQuiet({});
  await app.run(() => (window.app.screens = []));
  let count = 0;
  let hasRefreshed = false;
  for (const [index, burst] of bursts.entries()) {
    // Back must have an entry of the app to go to.
    if (burst.some(({ type }) => type === 'back')) {
      await app.land({ a: `entry${index}` }, { history: 'push' });
      before = await whenQuiet({});
    }
    const steps = burst.map((step) => ({
      ...step,
      value: `v${count++}${step.isSlow ? 'slow' : ''}`,
    }));
    await app.run(perform, { steps, hasUrl });
    await app.rest(60);
    before = await whenQuiet(expectationsOf(steps, before), JSON.stringify(steps));

    // A write after a link or Back may come from the page that the router has left.
    const moveAt = steps.findIndex(({ type }) => type === 'link' || type === 'back');
    if (moveAt >= 0 && moveAt < steps.length - 1) app.excuse('the router has left its page');

    // The entry that the burst has left behind must have its own data too.
    const isRevisited =
      steps.some(({ type, history }) => ['link', 'setter'].includes(type) || history === 'push') &&
      steps.every(({ type }) => type !== 'back');
    if (isRevisited) {
      for (const delta of [-1, 1]) {
        await app.go(delta);
        await app.rest(60);
        before = await whenQuiet({}, `going ${delta} after ${JSON.stringify(steps)}`);
      }
    }

    // Once a refresh has emptied Next's cache, it commits Back before it has the content.
    hasRefreshed ||= can.includes('next app') && steps.some(({ type }) => type === 'refresh');
    const mayRefetch = hasRefreshed && (isRevisited || steps.some(({ type }) => type === 'back'));
    const unflagged = (await app.take('screens')).filter(
      ([q, loaded, isBehind]) => q !== loaded && !isBehind,
    );
    if (can.includes('loaders') && !mayRefetch)
      expect(unflagged, JSON.stringify(steps)).toEqual([]);
  }
  // Next 14.1 logs each load that a later navigation cancels.
  app.excuse('Loading initial props cancelled');
});
