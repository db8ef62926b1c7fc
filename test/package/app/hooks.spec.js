/** @jest-environment jsdom */
/* global expect, jest, test */
const { act, renderHook } = require('@testing-library/react');
const { parseAsInteger, useQueryParams, useQueryState } = require('tracked-params');
const { withQueryTesting } = require('tracked-params/testing');

test('the testing provider', async () => {
  const onUrlUpdate = jest.fn();
  const { result } = renderHook(() => useQueryState('n', parseAsInteger), {
    wrapper: withQueryTesting({ searchParams: '?n=1', onUrlUpdate }),
  });
  await act(() => result.current[1]((n) => n + 1));
  expect([result.current[0], onUrlUpdate.mock.lastCall[0].queryString]).toEqual([2, '?n=2']);
});

test('two copies share one history patch, one store and one context', async () => {
  const react = require('react');
  const first = renderHook(() => useQueryParams()[0].q.join());
  const patch = history.pushState;
  let copy;
  jest.isolateModules(() => {
    jest.doMock('react', () => react);
    copy = require('tracked-params');
  });
  expect(copy.useQueryState).not.toBe(useQueryState);

  const second = renderHook(() => copy.useQueryState('q', { limitUrlUpdates: copy.debounce(9e3) }));
  await act(async () => void second.result.current[1]('pending'));
  expect([first.result.current, location.search]).toEqual(['pending', '']);
  expect(history.pushState).toBe(patch);

  const wrapper = withQueryTesting({ searchParams: '?q=provided' });
  expect(renderHook(() => copy.useQueryState('q')[0], { wrapper }).result.current).toBe('provided');
});
