// An app's own tests of components under Next's adapters, with Next's hooks mocked.
import { act, renderHook } from '@testing-library/react';
import * as nuqs from 'nuqs';
import * as either from 'nuqs/adapters/next';
import * as app from 'nuqs/adapters/next/app';
import * as pages from 'nuqs/adapters/next/pages';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { isOurs, listed } from './copy.js';

const next = vi.hoisted(() => ({}));
const navigation = vi.hoisted(() => ({
  useRouter: () => next.router,
  usePathname: () => '/shop',
  useSearchParams: () => next.searchParams,
}));
// Vitest throws for each export that a mock lacks.
vi.mock('next/navigation', () => navigation);
vi.mock('next/compat/router', () => ({ useRouter: () => next.compatRouter ?? null }));
vi.mock('next/router', () => ({ useRouter: () => next.pagesRouter }));

beforeEach(() => {
  history.replaceState(null, '', '/');
  next.router = { push: vi.fn(), replace: vi.fn() };
  next.searchParams = new URLSearchParams('q=tea');
  next.compatRouter = next.pagesRouter = undefined;
});
afterEach(() => {
  vi.unstubAllGlobals();
  delete navigation.useSelectedLayoutSegments;
});

function mount(wrapper, key = 'q') {
  const { result, rerender } = renderHook(() => nuqs.useQueryState(key), { wrapper });
  const set = (...args) => act(() => result.current[1](...args));
  return { value: () => result.current[0], set, rerender };
}

const ours = (name, Provider) => (isOurs ? [[name, Provider]] : []);

describe.each([
  ['next/app', app.NuqsAdapter],
  ['next', either.NuqsAdapter],
  ...ours('our own provider', app.QueryProvider),
])('with next/navigation mocked, %s', (_, Adapter) => {
  test.each([
    ['is missing', {}],
    ['is undefined, as in Jest', { useSelectedLayoutSegments: undefined }],
    ['is the real one, with no router', { useSelectedLayoutSegments: () => null }],
    ['is mocked too', { useSelectedLayoutSegments: () => [] }],
  ])('follows the mocked query, if another hook %s', (_, others) => {
    Object.assign(navigation, others);
    const q = mount(Adapter);
    expect(q.value()).toBe('tea');
    next.searchParams = new URLSearchParams('q=mint');
    q.rerender();
    expect(q.value()).toBe('mint');
    next.searchParams = null;
    q.rerender();
    expect(q.value()).toBe(null);
  });

  test('writes the URL, and asks the router only for a load', async () => {
    const { length } = history;
    const q = mount(Adapter);
    await q.set('a', { history: 'push' });
    q.rerender();
    expect([q.value(), location.search, history.length]).toEqual(['a', '?q=a', length + 1]);
    await q.set('b', { shallow: false });
    expect(next.router.replace.mock.calls).toEqual([[`${origin}/?q=b`, { scroll: false }]]);
    expect(next.router.push).not.toHaveBeenCalled();
  });

  test('a write of another key', async () => {
    await mount(Adapter, 'n').set('2');
    expect(location.search).toBe(listed({ inNuqs: '?n=2', here: '?q=tea&n=2' }));
  });

  test('a mock that has only get and getAll', () => {
    next.searchParams = { get: () => 'tea', getAll: () => ['tea'] };
    expect(mount(Adapter).value()).toBe(listed({ inNuqs: 'tea', here: null }));
  });

  test('renders on a server', () => {
    const Q = () => nuqs.useQueryState('q')[0];
    vi.stubGlobal('window', undefined);
    expect(renderToString(<Adapter children={<Q />} />)).toContain('tea');
  });
});

test.runIf(isOurs)('our useSearchParams follows the mock, and writes', async () => {
  const useBoth = () => [app.useSearchParams().get('q'), nuqs.useQueryState('q')[1]];
  const { result, rerender } = renderHook(useBoth, { wrapper: app.QueryProvider });
  expect(result.current[0]).toBe('tea');
  next.searchParams = new URLSearchParams('q=mint');
  await act(async () => rerender());
  expect(result.current[0]).toBe('mint');
  await act(() => result.current[1]('set'));
  expect(result.current[0]).toBe('set');
});

describe('with the Pages Router mocked', () => {
  const listeners = new Set();
  // nuqs carries a write into the next test, unless it hears of a navigation.
  afterEach(() => act(async () => listeners.forEach((listener) => listener())));

  const pagesRouter = () => ({
    pathname: '/items/[id]',
    asPath: '/items/42?q=tea',
    query: { id: '42', q: 'tea' },
    events: { on: (_, listener) => listeners.add(listener), off() {} },
    push: vi.fn(async () => true),
    replace: vi.fn(async () => true),
  });

  test('hooks read its query, and a write goes to the router on the window', async () => {
    next.compatRouter = pagesRouter();
    const router = pagesRouter();
    vi.stubGlobal('next', { router });
    expect(mount(pages.NuqsAdapter, 'id').value()).toBe('42');
    const q = mount(pages.NuqsAdapter);
    expect(q.value()).toBe('tea');
    await q.set('a', { history: 'push', shallow: false });
    expect([q.value(), ...router.push.mock.calls]).toEqual([
      'a',
      [
        { pathname: '/items/[id]', query: { id: '42', q: 'a' } },
        '/items/42?q=a',
        { scroll: false, shallow: false },
      ],
    ]);
  });

  test('it renders with no router at all', () => {
    expect(mount(pages.NuqsAdapter).value()).toBe(null);
  });

  test.each([['NuqsAdapter', pages.NuqsAdapter], ...ours('QueryProvider', pages.QueryProvider)])(
    'a bare mock of next/router, under %s',
    async (_, Adapter) => {
      next.pagesRouter = { query: { q: 'tea' }, replace: vi.fn() };
      const q = mount(Adapter);
      expect(q.value()).toBe(listed({ inNuqs: null, here: 'tea' }));
      if (!isOurs) return;
      await q.set('a');
      expect([q.value(), next.pagesRouter.replace.mock.calls[0][0].query]).toEqual([
        'a',
        { q: 'a' },
      ]);
    },
  );
});
