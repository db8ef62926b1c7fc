// The same steps on React Router alone and with us. Ours may lack renders, and nothing else.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { KEYS, POST, routers, settle, start } from './app.jsx';

const step = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const query = fc.dictionary(fc.constantFrom(...KEYS), fc.constantFrom('1', '2'));
const path = fc.constantFrom('', '', '/one', '/two');
const options = fc.record({ replace: fc.boolean(), state: fc.constantFrom(undefined, 'next') });

const anywhere = [
  step('set', { query, options }),
  step('link', { path, query, options }),
  step('back'),
  step('wait', { ms: fc.constantFrom(10, 40, 200) }),
];
const withData = [
  step('slow down', { ms: fc.constantFrom(0, 25, 100) }),
  step('submit', { to: fc.constantFrom(undefined, '/two?a=2') }),
  step('search', { query }),
  step('post', { to: fc.constantFrom(undefined, '?b=2') }),
  step('revalidate'),
  step('guard', { isOn: fc.boolean() }),
  step('answer', { answer: fc.constantFrom('proceed', 'reset') }),
];

const searchOf = (query) => `?${new URLSearchParams(query)}`;

async function play(routerName, steps, isOurs) {
  const app = await start(routerName, isOurs);
  const isInMemory = routerName.includes('Memory');
  const firstIndex = history.state?.idx;
  const perform = {
    // The setter of a page that the URL has left is meant to differ: it does nothing.
    set: ({ query, options }) => app.pathOnScreen === app.pathNow() && app.set(query, options),
    link: ({ path, query, options }) => app.navigate(path + searchOf(query), options),
    back: () => (isInMemory || history.state.idx > firstIndex) && app.navigate(-1),
    wait: ({ ms }) => vi.advanceTimersByTimeAsync(ms),
    'slow down': ({ ms }) => (app.loadMs = ms),
    submit: ({ to }) => app.submit({ name: 'form', to }, POST),
    search: ({ query }) => app.submit(query, { action: '/one' }),
    post: ({ to }) => app.post({ name: 'fetcher', to }, POST),
    revalidate: () => app.revalidate(),
    guard: ({ isOn }) => app.guard(isOn),
    answer: ({ answer }) => app.blocker[answer]?.(),
  };
  for (const step of steps) {
    const result = perform[step.type](step);
    if (step.type === 'wait') await result;
    // jsdom takes two timers to go Back, and as many again to undo it.
    for (let turn = 0; turn < 2; turn++) {
      await settle();
      await vi.advanceTimersByTimeAsync(2);
    }
    await settle();
  }
  return app.stop();
}

async function compare(routerName, steps) {
  const { renders: theirRenders, ...theirs } = await play(routerName, steps, false);
  const { renders, ...ours } = await play(routerName, steps, true);
  expect(ours).toEqual(theirs);
  for (const name in renders) expect(renders[name], name).toBeLessThanOrEqual(theirRenders[name]);
  return { ...ours, renders, theirRenders };
}

const link = (query, path = '') => ({ type: 'link', path, query });

describe.each(Object.keys(routers))('under %s', (routerName) => {
  const { isData } = routers[routerName];

  test('random steps cause the same requests, history calls, effects and commits', async () => {
    const steps = fc.array(fc.oneof(...anywhere, ...(isData ? withData : [])), {
      maxLength: 12,
      size: 'max',
    });
    const numRuns = fc.readConfigureGlobal().numRuns / 5;
    await fc.assert(
      fc.asyncProperty(steps, async (steps) => void (await compare(routerName, steps))),
      { numRuns },
    );
  }, 3_600_000);

  test('a reader of another key renders less', async () => {
    const { renders, theirRenders } = await compare(routerName, [link({ a: 1 }), link({ a: 2 })]);
    expect(renders['reader b']).toBe(1);
    expect(theirRenders['reader b']).toBeGreaterThan(2);
  });

  test.runIf(isData)('an effect that submits a fetcher posts once', async () => {
    const { requests } = await compare(routerName, [link({ a: 1 })]);
    expect(requests.filter((entry) => entry.startsWith('POST'))).toEqual([
      'POST above',
      'POST below',
    ]);
  });

  test.runIf(isData)('Back with a slow loader arrives with its data', async () => {
    const slow = { type: 'slow down', ms: 100 };
    const { screens } = await compare(routerName, [link({ a: 1 }), slow, { type: 'back' }]);
    expect(screens.at(-1)).toContain('a=null');
  });

  test.runIf(isData)('a Back that is refused changes nothing', async () => {
    const steps = [link({ a: 1 }), { type: 'guard', isOn: true }, { type: 'back' }];
    const { screens } = await compare(routerName, steps);
    expect(screens.at(-1)).toMatch(/blocker=blocked a=1/);
  });
});
