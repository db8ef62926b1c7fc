import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { queryStore } from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import { back, pass, push, recordHistory, replace } from '../../support/probe.jsx';
import { setMode } from '../../support/mode.js';

let stop;
beforeEach(() => {
  vi.useFakeTimers();
  stop = queryStore.subscribe(null, () => {});
});
afterEach(() => stop());

/** Spends the allowance, and leaves `?held=1` pending. */
function holdWrite() {
  // In a test run, the flush below would renew it.
  setMode('development');
  for (let n = 0; n < 100; n++) queryStore.write({ spent: String(n) });
  queryStore.write({ spent: null });
  queryStore.flush();
  queryStore.write({ held: '1' });
  expect([location.search, queryStore.read('held')]).toEqual(['', ['1']]);
}

test.each([
  ['alone', () => {}],
  ['with a router that echoes each write', () => history.replaceState(null, '')],
])('a flood stays well under 100 calls in 10 s, %s', async (_, echo) => {
  setMode('production');
  const calls = recordHistory();
  const perSecond = [];
  for (let n = 1; n <= 3000; n++) {
    const { search } = location;
    queryStore.write({ n: String(n) });
    await vi.advanceTimersByTimeAsync(10);
    if (location.search !== search) echo();
    if (n % 100) continue;
    history.pushState(null, '', `#${n}`);
    perSecond.push(calls.splice(0).length);
    expect(perSecond.slice(-10).reduce((a, b) => a + b)).toBeLessThan(90);
  }
  await pass(1000);
  expect(location.search).toBe('?n=3000');
});

test('on an older Safari, a flood stays well under 100 calls in 30 s', async () => {
  setMode('production');
  vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(
    'Mozilla/5.0 (iPhone; CPU iPhone OS 16_6 like Mac OS X) AppleWebKit/605.1.15 Version/16.6 Safari/604.1',
  );
  const calls = recordHistory();
  for (let n = 1; n <= 3000; n++) {
    queryStore.write({ n: String(n) });
    await vi.advanceTimersByTimeAsync(10);
  }
  expect(calls.length).toBeLessThan(90);
  await pass(3000);
  expect(location.search).toBe('?n=3000');
});

test.each([
  ['Chrome/140.0 Safari/537.36', 160, 170],
  ['Gecko/20100101 Firefox/140.0', 160, 170],
  ['iPhone OS 18_0 AppleWebKit/605.1.15 CriOS/140.0 Safari/604.1', 75, 85],
])('on %s, a flood makes %i to %i calls in 10 s', async (userAgent, least, most) => {
  vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(userAgent);
  const calls = recordHistory();
  setMode('production');
  for (let n = 1; n <= 1000; n++) {
    queryStore.write({ n: String(n) });
    await vi.advanceTimersByTimeAsync(10);
  }
  expect(calls.length).toBeGreaterThan(least);
  expect(calls.length).toBeLessThan(most);
  await pass(1000);
  expect(location.search).toBe('?n=1000');
});

test('a write still lands while others spend the whole allowance', async () => {
  holdWrite();
  for (let n = 0; n < 21; n++) {
    history.replaceState({ n }, '');
    await pass(50);
  }
  expect(location.search).toBe('?held=1');
});

test.each([
  ['with no reader left', 'development', () => stop()],
  ['with readers left over', 'test', () => {}],
])('a suite that resets the URL between tests gets a synchronous one, %s', (_, mode, cleanUp) => {
  setMode(mode);
  cleanUp();
  for (let run = 0; run < 20; run++) {
    history.replaceState(null, '', '/');
    for (let n = 0; n < 30; n++) {
      queryStore.write({ n: String(n) });
      expect(location.search).toBe(`?n=${n}`);
    }
  }
});

test('in production, a new URL brings no new allowance', () => {
  holdWrite();
  stop();
  setMode('production');
  history.replaceState(null, '', '/next');
  queryStore.write({ n: '1' });
  expect(location.search).toBe('');
  queryStore.flush();
});

describe('a pending write', () => {
  test('lands on the entry being left when someone pushes', async () => {
    holdWrite();
    await push('/next?x=1');
    await pass(5000);
    expect([location.search, queryStore.read('held')]).toEqual(['?x=1', []]);
    await back();
    expect(location.search).toBe('?held=1');
  });

  test.each([
    ['on flush', () => queryStore.flush()],
    ['on pagehide', () => dispatchEvent(new Event('pagehide'))],
    ['when the tab is hidden', () => document.dispatchEvent(new Event('visibilitychange'))],
    ['when its last reader goes', () => stop()],
  ])('lands %s', (_, act) => {
    holdWrite();
    act();
    expect(location.search).toBe('?held=1');
  });

  test('makes no history call while its page is in the back-forward cache', () => {
    holdWrite();
    dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
    document.dispatchEvent(new Event('visibilitychange'));
    expect(location.search).toBe('');
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    expect(location.search).toBe('?held=1');
  });

  test('lands before a form’s own listener posts it', () => {
    holdWrite();
    const form = document.body.appendChild(document.createElement('form'));
    form.method = 'post';
    let posted;
    form.onsubmit = (event) => {
      event.preventDefault();
      posted = location.search;
    };
    form.requestSubmit();
    expect(posted).toBe('?held=1');
  });

  test('stays when a script moves to a fragment', async () => {
    holdWrite();
    location.hash = 'part';
    await pass(5000);
    expect(location.search + location.hash).toBe('?held=1#part');
  });

  test.each([
    ['the page', (host) => host],
    ['a shadow tree', (host) => host.attachShadow({ mode: 'open' })],
  ])('lands before a link to a fragment, in %s, is followed', async (_, rootIn) => {
    holdWrite();
    const root = rootIn(document.body.appendChild(document.createElement('div')));
    root.innerHTML = '<a href="#part"><b>link</b></a>';
    root.querySelector('b').click();
    await pass(10);
    expect(location.search + location.hash).toBe('?held=1#part');
  });

  test.each([
    ['is dropped by a replace with another path', '/other?x=1', '?x=1'],
    ['stays on top of a replace on the same path', '/?x=1', '?x=1&held=1'],
    ['yields to a replace that changes its key', '/?held=theirs', '?held=theirs'],
  ])('%s', async (_, url, expected) => {
    holdWrite();
    await replace(url);
    await pass(5000);
    expect(location.search).toBe(expected);
    expect(queryStore.read('held')).toEqual(new URLSearchParams(expected).getAll('held'));
  });

  test('is dropped by Back, even to the same URL', async () => {
    await push('/');
    holdWrite();
    await back();
    await pass(5000);
    expect([location.search, queryStore.read('held')]).toEqual(['', []]);
  });

  test('outlives a popstate that a script sends after a history call', async () => {
    holdWrite();
    await replace('/?x=1');
    dispatchEvent(new PopStateEvent('popstate'));
    await pass(5000);
    expect(location.search).toBe('?x=1&held=1');
  });

  test.each([
    ['development', '/other', ['"held" was dropped: another history entry or path']],
    ['development', '/?held=theirs', ['"held" was dropped: someone else changed it']],
    ['development', '/?held=1', []],
    ['production', '/other', []],
  ])('in %s, says why a replace with %s drops it, if it does', async (mode, url, notes) => {
    holdWrite();
    setMode(mode);
    await replace(url);
    expect(console.info.mock.calls.flat()).toEqual(
      notes.map((note) => expect.stringContaining(note)),
    );
  });

  test('is superseded by a newer one', async () => {
    holdWrite();
    const calls = recordHistory();
    queryStore.write({ held: null });
    await pass(5000);
    expect([calls, queryStore.read('held')]).toEqual([[], []]);
  });
});

describe('when the browser refuses', () => {
  const throwing = () => {
    throw new DOMException('Not here', 'SecurityError');
  };

  test('for good, state works in memory, with one report and no endless retry', async () => {
    vi.spyOn(history, 'replaceState').mockImplementation(throwing);
    queryStore.write({ a: '1' });
    queryStore.write({ b: '2' });
    await pass(60_000);
    expect({ ...queryStore.read() }).toEqual({ a: ['1'], b: ['2'] });
    expect(vi.getTimerCount()).toBe(0);
    expect(takeLogs()).toEqual([expect.stringContaining('refused a write')]);
  });

  test.each([
    ['with an error', 10, throwing],
    ['silently', 10, () => {}],
    ['as an older Safari does', 30, throwing],
  ])('%s for %i s, the latest state lands afterwards', async (_, seconds, refuse) => {
    const refusal = vi.spyOn(history, 'replaceState').mockImplementation(refuse);
    queryStore.write({ a: '1', b: '1' });
    queryStore.write({ a: '2' });
    await pass(seconds * 1000);
    refusal.mockRestore();
    await pass(1000);
    expect(location.search).toBe('?a=2&b=1');
    expect(takeLogs().length).toBeLessThan(2);
  });
});
