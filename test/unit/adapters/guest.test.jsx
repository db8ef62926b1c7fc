// The page around us is someone else's: its path, its globals, its history and its other routers.
import * as tanStack from '@tanstack/react-router';
import { cleanup, render } from '@testing-library/react';
import * as rr from 'react-router';
import { debounce, queryStore, useHref, useQueryState } from 'tracked-params';
import { parseAsInteger } from 'tracked-params';
import { QueryProvider, useSearchParams } from 'tracked-params/adapters/react-router';
import { QueryProvider as TanStackProvider } from 'tracked-params/adapters/tanstack-router';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { back, event, forward, pass, probe, startAt } from '../../support/probe.jsx';

function Page({ app }) {
  [app.q, app.setQ] = useQueryState('q');
  [app.params, app.setParams] = useSearchParams();
  app.navigate = rr.useNavigate();
  app.location = rr.useLocation();
  return null;
}

function dataRouter(create, app, route, extra) {
  const element = (
    <QueryProvider {...app.props}>
      <Page app={app} />
      {route && <rr.Outlet />}
      {extra}
    </QueryProvider>
  );
  app.router = create([
    route ? { element, children: [route], HydrateFallback: () => null } : { path: '*', element },
  ]);
  onTestFinished(() => app.router.dispose());
  return <rr.RouterProvider router={app.router} />;
}

const routers = {
  declarative: (app) => (
    <rr.BrowserRouter>
      <QueryProvider>
        <Page app={app} />
      </QueryProvider>
    </rr.BrowserRouter>
  ),
  data: (app) => dataRouter(rr.createBrowserRouter, app),
};

async function mount(routerOf, app = {}) {
  await event(() => render(routerOf(app)));
  return app;
}

describe('at a path that starts with two slashes', () => {
  test.each(Object.keys(routers))('setters stay on the origin, under a %s router', async (name) => {
    startAt(`${location.origin}//other-host/x`);
    const app = await mount(routers[name]);
    await event(() => app.setQ('tea'));
    expect(location.href).toBe(`${location.origin}//other-host/x?q=tea`);
    await event(() => app.setQ('loaded', { shallow: false }));
    expect([app.q, app.location.search]).toEqual(['loaded', '?q=loaded']);
    startAt(`${location.origin}//other-host/x`);
    cleanup();
    await mount(routers[name], app);
    for (const replace of [false, true]) {
      await event(() => app.setParams({ q: `${replace}` }, { replace }));
      expect(location.href).toMatch(
        new RegExp(`^${location.origin}/+other-host/x\\?q=${replace}$`),
      );
      expect([app.q, app.params.get('q')]).toEqual([`${replace}`, `${replace}`]);
    }
  });

  test('so does a link that is built on it', () => {
    startAt(`${location.origin}//other-host/x`);
    const href = probe(() => useHref({ page: parseAsInteger })).value;
    expect(new URL(href({ page: 2 }, location.pathname), location.href).href).toBe(
      `${location.href}?page=2`,
    );
  });
});

test('a push keeps a history.state that we know nothing of', () => {
  history.replaceState({ host: { index: 4 } }, '');
  queryStore.write({ q: 'tea' }, { history: 'push' });
  expect([location.search, history.state]).toEqual(['?q=tea', { host: { index: 4 } }]);
});

describe.each([
  ['declarative', 'declarative'],
  ['declarative', 'data'],
  ['data', 'declarative'],
  ['data', 'data'],
])('a %s router beside a %s one', (first, second) => {
  const mountBoth = async () => [await mount(routers[first]), await mount(routers[second])];

  test('follows the other to a new path, and writes there', async () => {
    const [a, b] = await mountBoth();
    const expectAll = (url, q) =>
      expect([location.pathname + location.search, a.q, b.q]).toEqual([url, q, q]);
    await event(() => a.navigate('/shop?q=1'));
    expectAll('/shop?q=1', '1');
    await event(() => b.setQ('2'));
    expectAll('/shop?q=2', '2');
    await event(() => a.setQ('3'));
    expectAll('/shop?q=3', '3');
    await event(() => b.navigate('/cart?q=4'));
    await event(() => a.setQ('5'));
    expectAll('/cart?q=5', '5');
    await back();
    expectAll('/shop?q=3', '3');
    await event(() => b.setQ('6'));
    expect([a.q, b.location.search]).toEqual(['6', '?q=6']);
  });

  test('does not put back a key that the other has removed', async () => {
    const [a, b] = await mountBoth();
    for (const [app, q] of [
      [b, 'x'],
      [b, null],
      [a, 'y'],
      [a, null],
      [b, 'z'],
      [a, null],
    ]) {
      await event(() => app.setQ(q));
      expect([new URLSearchParams(location.search).get('q'), a.q, b.q]).toEqual([q, q, q]);
    }
    await event(() => a.setQ('last'));
    await event(() => a.navigate('/'));
    expect([location.search, a.q, b.q]).toEqual(['', null, null]);
  });

  test('keeps a debounced write of the other', async () => {
    vi.useFakeTimers();
    const [a, b] = await mountBoth();
    await event(() => a.navigate('/shop'));
    await event(() => a.setQ('tea', { limitUrlUpdates: debounce(300) }));
    await event(() => queryStore.write({ n: '1' }));
    await pass(300);
    expect([location.pathname + location.search, a.q, b.q]).toEqual([
      '/shop?n=1&q=tea',
      'tea',
      'tea',
    ]);
  });
});

test.each(['createBrowserRouter', 'createMemoryRouter'])(
  'under %s, a shallow write does not run a loader that has thrown',
  async (create) => {
    const loader = vi.fn(({ request }) =>
      request.url.includes('ok') ? null : Promise.reject('no'),
    );
    const route = { path: '/', loader, element: null, errorElement: <p /> };
    const app = await mount((app) => dataRouter(rr[create], app, route));
    for (const q of ['t', 'te', 'tea']) await event(() => app.setQ(q));
    expect([loader.mock.calls.length, app.q]).toEqual([1, 'tea']);
    await event(() => app.setQ('ok', { shallow: false }));
    await event(() => app.setQ('ok then'));
    expect([loader.mock.calls.length, app.location.search]).toEqual([2, '?q=ok+then']);
  },
);

test('under a hash router, hooks have the query behind a mask for as long as the router has', async () => {
  const app = await mount((app) => dataRouter(rr.createHashRouter, app));
  await event(() => app.navigate('/photos?q=3', { mask: '/photo/3' }));
  expect([app.q, location.hash]).toEqual(['3', '#/photo/3']);
  await event(() => app.setQ('4'));
  expect([app.q, app.location.search, location.hash]).toEqual(['4', '?q=4', '#/photo/3']);
  await back();
  await forward();
  expect([app.q, app.location.pathname, app.location.search]).toEqual([null, '/photo/3', '']);
});

test('under TanStack Router, `scroll` goes to the top of a URL with a hash', async () => {
  startAt('/#reviews');
  const scrollTo = vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
  const app = {};
  function Field() {
    app.setQ = useQueryState('q')[1];
  }
  const component = () => (
    <TanStackProvider>
      <Field />
    </TanStackProvider>
  );
  const router = tanStack.createRouter({ routeTree: tanStack.createRootRoute({ component }) });
  onTestFinished(router.history.destroy);
  await event(() => render(<tanStack.RouterProvider router={router} />));
  scrollTo.mockClear();
  await event(() => app.setQ('t'));
  expect(scrollTo).not.toHaveBeenCalled();
  await event(() => app.setQ('tea', { scroll: true }));
  expect([scrollTo.mock.calls, location.hash]).toEqual([[[0, 0]], '#reviews']);
});

test.each(['replace', 'push'])(
  'with notifyRouter off, Back restores the scroll position after a %s',
  async (history) => {
    const scrollTo = vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
    const app = await mount(
      (app) => dataRouter(rr.createBrowserRouter, app, undefined, <rr.ScrollRestoration />),
      { props: { notifyRouter: false } },
    );
    await event(() => app.setQ('tea', { history }));
    vi.stubGlobal('scrollY', 700);
    onTestFinished(vi.unstubAllGlobals);
    await event(() => app.navigate('/item'));
    vi.stubGlobal('scrollY', 0);
    await back();
    expect([app.q, scrollTo.mock.lastCall]).toEqual(['tea', [0, 700]]);
  },
);

test('a test that moves fake timers an hour on does not hold up the writes of the next', async () => {
  const hook = probe(() => useQueryState('q'));
  vi.useFakeTimers();
  await pass(3_600_000);
  await event(() => hook.set('then'));
  vi.useRealTimers();
  await event(() => hook.set('now'));
  expect(location.search).toBe('?q=now');
});
