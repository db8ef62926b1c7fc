import { act, render, renderHook } from '@testing-library/react';
import { debounce, parseAsInteger, parseAsJson, parseAsString, throttle } from 'nuqs';
import { useQueryState, useQueryStates } from 'nuqs';
import { NuqsTestingAdapter, withNuqsTestingAdapter } from 'nuqs/adapters/testing';
import { expect, test, vi } from 'vitest';

const schema = { q: parseAsString, n: parseAsInteger.withDefault(1) };

function mount(props, useHook = () => useQueryStates(schema)) {
  const updates = [];
  const wrapper = withNuqsTestingAdapter({ onUrlUpdate: (event) => updates.push(event), ...props });
  const { result } = renderHook(useHook, { wrapper });
  return {
    updates,
    urls: () => updates.map(({ queryString }) => queryString),
    value: () => result.current[0],
    setter: (...args) => result.current[1](...args),
    set: (...args) => act(() => result.current[1](...args)),
  };
}

test.each(['?q=tea&n=2', 'q=tea&n=2', { q: 'tea', n: '2' }, new URLSearchParams('q=tea&n=2')])(
  'it starts from %o, as a plain object',
  (searchParams) => {
    expect(structuredClone(mount({ searchParams }).value())).toEqual({ q: 'tea', n: 2 });
  },
);

test('an update has the query twice, and its three options', async () => {
  const hook = mount({ searchParams: '?other=1' });
  const result = await hook.set({ q: 'green tea' }, { history: 'push' });
  expect(hook.updates).toEqual([
    {
      queryString: '?other=1&q=green+tea',
      searchParams: expect.any(URLSearchParams),
      options: { history: 'push', scroll: false, shallow: true },
    },
  ]);
  expect([result, hook.updates[0].searchParams].map(String)).toEqual(
    Array(2).fill('other=1&q=green+tea'),
  );
  expect(hook.value()).toEqual({ q: 'green tea', n: 1 });
});

test.each([
  [undefined, ['?x=0&q=a', '?x=0&n=2']],
  [true, ['?x=0&q=a', '?x=0&q=a&n=2']],
])('with hasMemory=%s, two updates give %j', async (hasMemory, urls) => {
  const hook = mount({ searchParams: '?x=0', hasMemory });
  await hook.set({ q: 'a' });
  await hook.set({ n: 2 });
  expect(hook.urls()).toEqual(urls);
});

test.each([
  [undefined, 'a'],
  [true, 'b'],
])('with hasMemory=%s, new searchParams give %j', async (hasMemory, shown) => {
  const Q = () => useQueryState('q')[0];
  const app = (searchParams) => (
    <NuqsTestingAdapter {...{ searchParams, hasMemory }}>
      <Q />
    </NuqsTestingAdapter>
  );
  const { container, rerender } = render(app('?q=a'));
  await act(async () => rerender(app('?q=b')));
  expect(container.textContent).toBe(shown);
});

test.each([undefined, true])(
  'with hasMemory=%s, a write that changes nothing is reported',
  async (hasMemory) => {
    const hook = mount({ hasMemory });
    await hook.set({ n: 1 });
    expect(hook.urls()).toEqual(['']);
  },
);

test('the setters of one event share a promise and an update', async () => {
  const hook = mount();
  let promises;
  await act(() => {
    promises = [hook.setter({ q: 'a' }), hook.setter(({ n }) => ({ n: n + 1 }), { scroll: true })];
    return promises[0];
  });
  expect(promises[0]).toBe(promises[1]);
  expect(hook.updates).toMatchObject([{ queryString: '?q=a&n=2', options: { scroll: true } }]);
  await act(async () => expect(hook.setter({ q: 'b' })).not.toBe(promises[0]));
});

test('a throttle does not delay it, and a debounce leaves one update', async () => {
  const hook = mount();
  for (const q of ['a', 'b']) await hook.set({ q }, { limitUrlUpdates: throttle(600_000) });
  const options = { limitUrlUpdates: debounce(20) };
  await act(() => (hook.setter({ q: 'c' }, options), hook.setter({ q: 'd' }, options)));
  expect(hook.urls()).toEqual(['?q=a', '?q=b', '?q=d']);
});

test('rateLimitFactor brings throttles back', async () => {
  const hook = mount({ rateLimitFactor: 1 });
  await hook.set({ q: 'a' });
  await act(async () => {
    hook.setter({ q: 'b' }, { limitUrlUpdates: throttle(600_000) });
    await new Promise((resolve) => setTimeout(resolve, 30));
  });
  expect([hook.urls(), hook.value().q]).toEqual([['?q=a'], 'b']);
});

test.each([undefined, true])(
  'with hasMemory=%s, it takes default options and a last word',
  async (hasMemory) => {
    const processUrlSearchParams = vi.fn((search) => (search.sort(), search));
    const defaultOptions = { shallow: false, clearOnDefault: false };
    const hook = mount({ searchParams: '?z=1', hasMemory, defaultOptions, processUrlSearchParams });
    await hook.set({ n: 1 });
    expect(hook.updates).toMatchObject([{ queryString: '?n=1&z=1', options: { shallow: false } }]);
    expect(processUrlSearchParams).toHaveBeenCalledOnce();
  },
);

test('a hook gives the very value that was set', async () => {
  const parser = parseAsJson((value) => value);
  const hook = mount({}, () => useQueryState('k', parser));
  const value = { a: [1] };
  await hook.set(value);
  expect(hook.value()).toBe(value);
});
