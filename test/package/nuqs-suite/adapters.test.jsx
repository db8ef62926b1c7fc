import { act, render, renderHook, waitFor } from '@testing-library/react';
import { useQueryState } from 'nuqs';
import { renderQueryString, unstable_createAdapterProvider } from 'nuqs/adapters/custom';
import { enableHistorySync, NuqsAdapter } from 'nuqs/adapters/react';
import { startTransition, Suspense, use, useState, useTransition } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';

beforeEach(() => history.replaceState(null, '', '/'));

const useQ = () => useQueryState('q');
const Q = () => useQ()[0];

describe('for plain React', () => {
  test('it writes the URL, and follows Back and other people’s history calls', async () => {
    enableHistorySync();
    const { result } = renderHook(useQ, { wrapper: NuqsAdapter });
    await act(() => result.current[1]('a', { history: 'push' }));
    expect([location.search, result.current[0]]).toEqual(['?q=a', 'a']);
    history.back();
    await waitFor(() => expect(result.current[0]).toBe(null));
    await act(async () => history.pushState(null, '', '?q=theirs'));
    expect(result.current[0]).toBe('theirs');
  });

  test('serverSearch is rendered and hydrated, and the URL then takes over', async () => {
    history.replaceState(null, '', '?q=browser');
    const app = (
      <NuqsAdapter serverSearch="q=server">
        <Q />
      </NuqsAdapter>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(app);
    expect(container.textContent).toBe('server');
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
    expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['browser', []]);
    act(() => root.unmount());
  });

  test('the debug entry logs writes, if it is asked to', async () => {
    localStorage.setItem('debug', 'nuqs');
    await import('nuqs/debug');
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    const { result } = renderHook(useQ, { wrapper: NuqsAdapter });
    await act(() => result.current[1]('logged'));
    expect(log.mock.calls.filter((call) => String(call).includes('logged')).length).toBeGreaterThan(
      1,
    );
  });
});

describe('a custom adapter', () => {
  function mount(delay) {
    const app = { updates: [], search: '?q=start&x=1' };
    const listeners = new Set();
    app.go = (search) => {
      app.search = search;
      listeners.forEach((listener) => listener(new URLSearchParams(search)));
    };
    const Adapter = unstable_createAdapterProvider(function useAdapter() {
      const [searchParams, setSearchParams] = useState(() => new URLSearchParams(app.search));
      listeners.add(setSearchParams);
      return {
        searchParams,
        getSearchParamsSnapshot: () => new URLSearchParams(app.search),
        async updateUrl(search, options) {
          app.updates.push([renderQueryString(search), options]);
          await delay;
          app.go(renderQueryString(search));
        },
      };
    });
    const useBoth = () => [useQ(), useTransition()];
    return Object.assign(app, renderHook(useBoth, { wrapper: Adapter }));
  }

  test('is read, is given writes with their options, and is followed', async () => {
    const app = mount();
    const q = () => app.result.current[0][0];
    expect(q()).toBe('start');
    await act(() => app.result.current[0][1]('a b', { history: 'push' }));
    expect([q(), app.updates]).toEqual([
      'a b',
      [['?q=a+b&x=1', { history: 'push', scroll: false, shallow: true }]],
    ]);
    await act(async () => app.go('?q=theirs'));
    expect(q()).toBe('theirs');
  });

  test('keeps a transition pending until its promise resolves', async () => {
    let finish;
    const app = mount(new Promise((resolve) => (finish = resolve)));
    const [[, setQ], [, startTransition]] = app.result.current;
    await act(() => setQ('a', { shallow: false, startTransition }));
    expect([app.result.current[0][0], app.result.current[1][0]]).toEqual(['a', true]);
    await act(async () => finish());
    expect([app.result.current[0][0], app.result.current[1][0]]).toEqual(['a', false]);
  });

  test('renderQueryString keeps order, and gives nothing for nothing', () => {
    expect(renderQueryString(new URLSearchParams('a=1&b=x,y/z&a=%23%26'))).toBe(
      '?a=1&b=x,y/z&a=%23%26',
    );
    expect(renderQueryString(new URLSearchParams())).toBe('');
  });
});

test('a setter inside startTransition keeps Suspense content on screen', async () => {
  let finish, setQ;
  const data = new Promise((resolve) => (finish = resolve));
  function Results() {
    const [q, set] = useQueryState('q', { defaultValue: 'old' });
    setQ = set;
    if (q === 'new') use(data);
    return q;
  }
  const { container } = render(
    <Suspense fallback="loading">
      <Results />
    </Suspense>,
    { wrapper: NuqsAdapter },
  );
  await act(async () => startTransition(() => void setQ('new', { throttleMs: Infinity })));
  expect(container.textContent).toBe('old');
  await act(async () => finish());
  expect(container.textContent).toBe('new');
});
