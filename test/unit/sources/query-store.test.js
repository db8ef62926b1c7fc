import { afterEach, expect, test, vi } from 'vitest';
import { queryStore } from 'tracked-params';
import { takeLogs } from '../../support/console.js';
import { back, forward, push, replace, startAt } from '../../support/probe.jsx';
import { setMode } from '../../support/mode.js';

const stops = [];
function listen(keys, listener = vi.fn()) {
  stops.push(queryStore.subscribe(keys, listener));
  return listener;
}
afterEach(() => stops.splice(0).forEach((stop) => stop()));

test('read gives copies', () => {
  startAt('/?a=2&a=1');
  queryStore.read('a').sort();
  queryStore.read().a.sort();
  expect([queryStore.read('a'), { ...queryStore.read() }]).toEqual([['2', '1'], { a: ['2', '1'] }]);
  expect(queryStore.read().none).toEqual([]);
});

test('write merges and replaces, or pushes on request', async () => {
  startAt('/?a=1&b=1');
  queryStore.write({ b: null, c: '1' });
  queryStore.write({ c: '2' }, { history: 'push' });
  expect(location.search).toBe('?a=1&c=2');
  await back();
  expect(location.search).toBe('?a=1&c=1');
});

test('subscribers hear of their keys from every kind of change', async () => {
  const [a, b, any] = [listen(['a']), listen(['b']), listen(null)];
  await push('/?a=1');
  await replace('/?a=2');
  await back();
  await forward();
  queryStore.write({ a: '3' });
  await replace('/?a=3#only-the-hash');
  expect([a, b, any].map((listener) => listener.mock.calls.length)).toEqual([5, 0, 5]);
});

test('a subscriber is called once per change, and never after it stops', async () => {
  const listener = listen(['a', 'b']);
  await push('/?a=1&b=1');
  history.pushState(null, '', '/?a=2');
  stops[0]();
  await push('/?a=3');
  expect(listener).toHaveBeenCalledTimes(1);
});

test('a subscriber that throws does not keep the change from others', () => {
  listen(['a'], () => {
    throw new Error('broken listener');
  });
  const other = listen(['a']);
  queryStore.write({ a: '1' });
  expect(other).toHaveBeenCalledTimes(1);
  expect(takeLogs()).toEqual([expect.stringContaining('broken listener')]);
});

test('a subscriber may write', () => {
  listen(['a'], () => queryStore.write({ echo: queryStore.read('a') }));
  queryStore.write({ a: '1' });
  expect(location.search).toBe('?a=1&echo=1');
});

test('a write past 1 MiB throws, but an oversized link can still be shortened', () => {
  expect(() => queryStore.write({ big: 'x'.repeat(2 ** 20) })).toThrow(/"big".*1 MiB/);
  expect([location.search, queryStore.read('big')]).toEqual(['', []]);

  startAt(`/?a=1&big=${'x'.repeat(2 ** 20)}`);
  queryStore.write({ a: null });
  expect(queryStore.read('a')).toEqual([]);
  expect(takeLogs()).toEqual([expect.stringContaining('8,000')]);
});

test('the patch ignores `this` and accepts a missing URL', async () => {
  const listener = listen(['a']);
  const { pushState } = history;
  pushState(null, '', '/?a=1');
  pushState({ kept: true }, '');
  await Promise.resolve();
  expect([listener.mock.calls.length, history.state]).toEqual([1, { kept: true }]);
});

test('the patch works under a later one, and comes back after being removed', async () => {
  const ours = history.pushState;
  const first = listen(['a']);
  history.pushState = (...args) => ours(...args);
  await push('/?a=1');
  expect(first).toHaveBeenCalledTimes(1);
  stops[0]();

  const theirs = vi.fn((...args) => History.prototype.pushState.apply(history, args));
  history.pushState = theirs;
  const second = listen(['a']);
  await push('/?a=2');
  expect([second.mock.calls.length, theirs.mock.calls.length]).toEqual([1, 1]);
});

test.each(['development', 'production'])(
  'a read sees a change that nobody told of, in %s',
  (mode) => {
    setMode(mode);
    for (const value of ['1', '2']) {
      History.prototype.replaceState.call(history, null, '', `?a=${value}`);
      expect(queryStore.read('a')).toEqual([value]);
    }
  },
);

test('a test may stub `location`', () => {
  queryStore.read();
  vi.stubGlobal('location', { search: '?a=stub' });
  expect(queryStore.read('a')).toEqual(['stub']);
  vi.unstubAllGlobals();
});
