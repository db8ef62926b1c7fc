import { act, fireEvent, render, screen } from '@testing-library/react';
import * as api from 'tracked-params';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { back, event, pass, reactVersion, recordHistory } from '../../support/probe.jsx';

const { parseAsInteger, parseAsString, QueryDeferred, useQueryStates, whenIdle } = api;
const schema = {
  q: parseAsString.withDefault('').withOptions({ resets: ['page'] }),
  page: parseAsInteger.withDefault(1).withOptions({ history: 'push' }),
};

const Rows = () => <output>{useQueryStates(schema)[0].q}</output>;

function Page({ app }) {
  const [{ q, page }, set] = useQueryStates(schema);
  Object.assign(app, { set, settled: api.useSettled(schema)[0].q });
  app.isPending = api.useQueryPending();
  return (
    <>
      <input value={q} onChange={({ target }) => set({ q: target.value })} />
      <button onClick={() => set({ page: page + 1 })}>{page}</button>
      <QueryDeferred>
        <Rows />
      </QueryDeferred>
    </>
  );
}

function open(props) {
  const app = {};
  const { unmount } = render(
    <api.QueryProvider defaultOptions={{ limitUrlUpdates: whenIdle() }} {...props}>
      <Page app={app} />
    </api.QueryProvider>,
  );
  return Object.assign(app, { unmount });
}

const type = (value) =>
  event(() => fireEvent.input(screen.getByRole('textbox'), { target: { value } }));
async function typeAndWait(value, ms) {
  await type(value);
  await pass(ms);
}

const click = () => event(() => fireEvent.click(screen.getByRole('button')));
const rows = () => screen.getByRole('status').textContent;

const PAINT = 20;
let stalledMs;

/** A write lands, and the page then blocks for this long. */
async function stallFor(ms) {
  await type('warm');
  await pass(PAINT);
  stalledMs += ms;
  await pass(2000);
}

beforeEach(() => {
  vi.useFakeTimers();
  stalledMs = 0;
  const now = performance.now.bind(performance);
  vi.spyOn(performance, 'now').mockImplementation(() => now() + stalledMs);
});
afterEach(() => vi.unstubAllGlobals());

describe('whenIdle', () => {
  test('changes hooks at once, and the URL, the boundary and useSettled after the paint', async () => {
    const app = open();
    await type('t');
    expect(screen.getByRole('textbox').value).toBe('t');
    expect([location.search, app.settled, app.isPending]).toEqual(['', '', true]);
    if (reactVersion >= 18) expect(rows()).toBe('');
    await pass(PAINT);
    expect([location.search, app.settled, app.isPending, rows()]).toEqual([
      '?q=t',
      't',
      false,
      't',
    ]);
  });

  test('follows each letter on a light page', async () => {
    open();
    await stallFor(10);
    const calls = recordHistory();
    for (const q of ['t', 'te', 'tea']) await typeAndWait(q, 100);
    expect(calls.map(([, search]) => search)).toEqual(['?q=t', '?q=te', '?q=tea']);
  });

  test('follows each letter where the list fits between two', async () => {
    const app = open();
    for (const q of ['a', 'ab']) await typeAndWait(q, 330);
    await stallFor(220);
    for (const q of ['t', 'te', 'tea']) {
      await typeAndWait(q, PAINT);
      expect([rows(), app.settled]).toEqual([q, q]);
      await pass(310);
    }
  });

  test('does not take a slow server for a heavy list', async () => {
    const app = open();
    await typeAndWait('warm', 900);
    stalledMs += 80;
    await pass(2000);
    await typeAndWait('t', PAINT);
    expect(app.settled).toBe('t');
  });

  test.each([0, 400])(
    'has landed once a test has run all timers, after a stall of %i ms',
    async (ms) => {
      const app = open();
      await stallFor(ms);
      fireEvent.input(screen.getByRole('textbox'), { target: { value: 'tea' } });
      act(() => void vi.runAllTimers());
      expect([location.search, rows(), app.settled, app.isPending]).toEqual([
        '?q=tea',
        'tea',
        'tea',
        false,
      ]);
    },
  );

  test('on a heavy page, all but the URL waits for typing to rest, and a click does not', async () => {
    const app = open();
    await stallFor(400);
    for (const q of ['t', 'te', 'tea']) {
      await typeAndWait(q, 200);
      expect([location.search, app.settled, app.isPending]).toEqual([`?q=${q}`, 'warm', true]);
    }
    if (reactVersion >= 18) expect(rows()).toBe('warm');
    const calls = recordHistory();
    await pass(80);
    expect([calls, rows(), app.settled, app.isPending]).toEqual([[], 'tea', 'tea', false]);
    await click();
    await pass(PAINT);
    expect(location.search).toBe('?q=tea&page=2');
  });

  test('letters that push and wait together make one entry', async () => {
    open({ defaultOptions: { limitUrlUpdates: whenIdle(), history: 'push' } });
    await stallFor(5000);
    const calls = recordHistory();
    for (const q of ['t', 'te']) await typeAndWait(q, 100);
    await typeAndWait('tea', 1000);
    await typeAndWait('teas', 1000);
    expect(calls).toEqual([
      ['pushState', '?q=t'],
      ['replaceState', '?q=te'],
      ['replaceState', '?q=tea'],
      ['pushState', '?q=teas'],
    ]);
  });

  test('a key that changes nothing does not use up the entry of the letters after it', async () => {
    const app = open({ defaultOptions: { limitUrlUpdates: whenIdle(), history: 'push' } });
    await stallFor(5000);
    const calls = recordHistory();
    addEventListener('keydown', () => app.set({ q: 'warm' }), { once: true });
    await event(() => fireEvent.keyDown(screen.getByRole('textbox')));
    await typeAndWait('warm tea', 1000);
    expect(calls).toEqual([['pushState', '?q=warm+tea']]);
  });

  test.each([
    ['a quick typist', 100, 150],
    ['a slow typist', 300, 375],
    ['a very slow typist', 450, 500],
  ])('learns the pace of %s, at %i ms a letter, and rests %i ms', async (_, gapMs, restMs) => {
    const app = open();
    await stallFor(5000);
    for (const q of ['a', 'ab', 'abc']) await typeAndWait(q, gapMs);
    await typeAndWait('abcd', 600);
    for (const q of ['t', 'te']) await typeAndWait(q, gapMs);
    await typeAndWait('tea', restMs - 1);
    expect(app.settled).toBe('abcd');
    await pass(2);
    expect(app.settled).toBe('tea');
  });

  test('still rests after one hesitation', async () => {
    const app = open();
    await stallFor(800);
    await typeAndWait('a', 450);
    await typeAndWait('ab', 100);
    expect(app.settled).toBe('a');
  });

  test('rests no longer than the list takes', async () => {
    const app = open();
    for (const q of ['a', 'ab', 'abc', 'abcd']) await typeAndWait(q, 50);
    // This hesitation alone would make the rest 500 ms.
    await pass(400);
    await stallFor(320);
    await typeAndWait('tea', 300);
    expect(app.settled).toBe('warm');
    await pass(100);
    expect(app.settled).toBe('tea');
  });

  test('waits two seconds at most, however long the typing', async () => {
    const app = open();
    await stallFor(400);
    for (let count = 1; count <= 10; count++) await typeAndWait('a'.repeat(count), 190);
    expect(app.settled).toBe('warm');
    await typeAndWait('a'.repeat(11), 190);
    expect(app.settled).toBe('a'.repeat(11));
  });

  test('follows each letter again once the page has become light', async () => {
    const app = open();
    await stallFor(800);
    for (const q of ['a', 'b']) await typeAndWait(q, 2000);
    await typeAndWait('c', PAINT);
    expect(app.settled).toBe('c');
  });

  test('makes the history entries that there would be without it', async () => {
    const app = open();
    await stallFor(400);
    const calls = recordHistory();
    await type('tea');
    await click();
    await click();
    await event(() => [app.set({ page: 7 }), app.set({ page: 8 })]);
    await event(() => app.set({ q: 'now' }, { limitUrlUpdates: api.defaultRateLimit }));
    await pass(PAINT);
    expect(calls.slice(0, 4)).toEqual([
      ['replaceState', '?q=tea'],
      ['pushState', '?q=tea&page=2'],
      ['pushState', '?q=tea&page=3'],
      ['pushState', '?q=tea&page=8'],
    ]);
    expect(location.search).toBe('?q=now');
  });

  test.each([
    ['an unmount', (app) => app.unmount()],
    ['leaving the page', () => dispatchEvent(new Event('pagehide'))],
  ])('lands on %s', async (_, leave) => {
    const app = open();
    await type('tea');
    await event(() => leave(app));
    expect(location.search).toBe('?q=tea');
  });

  test('lands on the entry that a link leaves, and gives way to Back', async () => {
    const app = open();
    await stallFor(400);
    await type('tea');
    await event(() => history.pushState(null, '', '?q=link'));
    await pass(PAINT);
    expect(rows()).toBe('link');
    await type('linked');
    await back();
    await pass(PAINT);
    expect([location.search, rows(), app.isPending]).toEqual(['?q=tea', 'tea', false]);
  });

  test('does not keep someone else’s change from a boundary until typing rests', async () => {
    open();
    await stallFor(400);
    await type('tea');
    await event(() => history.replaceState(null, '', `${location.search}&other=1`));
    await pass(PAINT);
    expect([location.search, rows()]).toEqual(['?q=tea&other=1', 'tea']);
  });

  test.each([
    ['a hidden tab, which paints nothing', () => 0],
    ['a place with no frames', undefined],
  ])('lands in %s', async (_, requestAnimationFrame) => {
    vi.stubGlobal('requestAnimationFrame', requestAnimationFrame);
    const source = api.memorySource('');
    const app = open({ source });
    let result;
    await event(() => app.set({ q: 'tea' }).then((params) => (result = String(params))));
    expect(source.read()).toBe('');
    await pass(100);
    expect([source.read(), result, rows()]).toEqual(['?q=tea', 'q=tea', 'tea']);
  });

  test('leaves a key’s own debounce as it is', async () => {
    const app = open();
    await event(() => app.set({ q: 'tea' }, { limitUrlUpdates: api.debounce(500) }));
    await click();
    await pass(PAINT);
    expect(location.search).toBe('?page=2');
    await pass(500);
    expect(location.search).toBe('?page=2&q=tea');
  });
});
