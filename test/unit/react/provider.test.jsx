import { render } from '@testing-library/react';
import { memo } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  hashSource,
  memorySource,
  QueryProvider,
  useQueryParams,
  useQueryState,
} from 'tracked-params';
import { QueryTestingProvider, withQueryTesting } from 'tracked-params/testing';
import { event, probe, push, startAt } from '../../support/probe.jsx';

const useQ = () => useQueryState('q');
const on = (source) => ({
  wrapper: ({ children }) => <QueryProvider source={source}>{children}</QueryProvider>,
});

test('new inline props re-render no hook, and apply to the next write', async () => {
  const seen = [];
  const Reader = memo(() => (seen.push(useQ()), null));
  const app = (history) => (
    <QueryProvider defaultOptions={{ history }} onInvalid={() => {}}>
      <Reader />
    </QueryProvider>
  );
  render(app('replace')).rerender(app('push'));
  expect(seen).toHaveLength(1);
  const { length } = history;
  await event(() => seen[0][1]('a'));
  expect(history.length).toBe(length + 1);
});

test('a nested provider keeps the source and settings of the one above', async () => {
  const onUrlUpdate = vi.fn();
  const wrapper = ({ children }) => (
    <QueryTestingProvider defaultOptions={{ history: 'push' }} onUrlUpdate={onUrlUpdate}>
      <QueryProvider defaultOptions={{ shallow: false }}>{children}</QueryProvider>
    </QueryTestingProvider>
  );
  const { set } = probe(useQ, undefined, { wrapper });
  await event(() => set('a'));
  expect(onUrlUpdate.mock.calls[0][0].options).toEqual({
    history: 'push',
    shallow: false,
    scroll: false,
  });
});

test('the hash source keeps the query inside the hash', async () => {
  startAt('/?q=outer#/form');
  const component = probe(useQ, undefined, on(hashSource()));
  await event(() => component.set('k'));
  await event(() => component.set('kw'));
  expect(location.href).toBe(location.origin + '/?q=outer#/form?q=kw');
  await push('#/other?q=linked');
  expect(component.value).toBe('linked');
});

test('the memory source has a history of its own', async () => {
  const source = memorySource('q=first');
  const component = probe(useQ, undefined, on(source));
  await event(() => component.set('second', { history: 'push' }));
  await event(() => source.go(-1));
  await event(() => source.go(-1));
  expect([component.value, location.search]).toEqual(['first', '']);
  await event(() => source.go(1));
  expect(component.value).toBe('second');
});

test('a write made while another lands is a write of its own', async () => {
  const histories = [];
  function onUrlUpdate({ options }) {
    if (histories.push(options.history) === 1) hook.set('b');
  }
  const hook = probe(() => useQueryState('q'), undefined, {
    wrapper: withQueryTesting({ onUrlUpdate }),
  });
  await event(() => hook.set('a', { history: 'push' }));
  expect([hook.value, histories]).toEqual(['b', ['push', 'replace']]);
});

test('a source needs only read, write and subscribe', async () => {
  let text = '';
  const source = {
    read: () => text,
    write: (search) => (text = search),
    subscribe: () => () => {},
  };
  const component = probe(useQ, undefined, on(source));
  await event(() => component.set('a'));
  expect([component.value, text]).toEqual(['a', '?q=a']);
});

describe('the testing provider', () => {
  test.each([['?q=a+b'], [{ q: 'a b' }], [new URLSearchParams('q=a+b')]])(
    'starts from %s',
    (searchParams) => {
      expect(probe(useQ, undefined, { wrapper: withQueryTesting({ searchParams }) }).value).toBe(
        'a b',
      );
    },
  );

  test('reports each write, and is isolated from other mounts and the real URL', async () => {
    const onUrlUpdate = vi.fn();
    const wrapper = withQueryTesting({ searchParams: { q: 'a' }, onUrlUpdate });
    const first = probe(useQueryParams, (params) => params.q, { wrapper });
    await event(() => first.set({ q: ['b', 'c'] }));
    const [[{ searchParams, ...update }]] = onUrlUpdate.mock.calls;
    expect([first.shown, searchParams.getAll('q')]).toEqual([
      ['b', 'c'],
      ['b', 'c'],
    ]);
    expect(update).toEqual({
      queryString: '?q=b&q=c',
      options: { history: 'push', scroll: false, shallow: true },
    });
    expect([probe(useQ, undefined, { wrapper }).value, location.search]).toEqual(['a', '']);
  });

  test('follows new searchParams', async () => {
    const Reader = () => useQ()[0];
    const app = (q) => (
      <QueryTestingProvider searchParams={{ q }}>
        <Reader />
      </QueryTestingProvider>
    );
    const { container, rerender } = render(app('a'));
    await event(() => rerender(app('b')));
    expect(container.textContent).toBe('b');
  });
});
