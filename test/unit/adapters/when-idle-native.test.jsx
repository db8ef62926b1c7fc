// @vitest-environment node
// As on React Native: no `document`, no events and no frames.
import { act } from 'react';
import { create } from 'react-test-renderer';
import { memorySource, QueryProvider, useQueryState, whenIdle } from 'tracked-params';
import { expect, test, vi } from 'vitest';

test('whenIdle takes a write that adds no entry for a letter, where there is no document', async () => {
  vi.stubGlobal('IS_REACT_NATIVE_TEST_ENVIRONMENT', true);
  vi.useFakeTimers();
  let stalledMs = 0;
  const now = performance.now.bind(performance);
  vi.spyOn(performance, 'now').mockImplementation(() => now() + stalledMs);
  const pass = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
  const source = memorySource('');
  const app = {};
  function Screen() {
    [app.q, app.set] = useQueryState('q', { limitUrlUpdates: whenIdle() });
    return null;
  }
  const set = (...args) => act(async () => void app.set(...args));
  await act(async () => create(<QueryProvider source={source} children={<Screen />} />));

  await set('a');
  expect([app.q, source.read()]).toEqual(['a', '']);
  await pass(100);
  expect(source.read()).toBe('?q=a');
  stalledMs = 1000;
  await pass(2000);

  await set('ab');
  await pass(200);
  expect([app.q, source.read()]).toEqual(['ab', '?q=a']);
  await pass(100);
  expect(source.read()).toBe('?q=ab');
  await set('pushed', { history: 'push' });
  await pass(100);
  expect(source.read()).toBe('?q=pushed');
});
