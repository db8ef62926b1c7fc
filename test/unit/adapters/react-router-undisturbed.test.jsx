// What React Router does around the provider: its first load, its blockers and its loaders.
import { render, waitFor } from '@testing-library/react';
import { startTransition, StrictMode, useLayoutEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import * as api from 'react-router';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { queryStore, useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { event, startAt } from '../../support/probe.jsx';

const app = {};

function Page() {
  [app.q, app.setQ] = useQueryState('q');
  return <p>page</p>;
}

const Layout = (props) => (
  <QueryProvider {...props}>
    <api.Outlet />
  </QueryProvider>
);

function routerOf(routes, options, create = api.createBrowserRouter) {
  const router = create(routes, options);
  onTestFinished(() => router.dispose());
  return router;
}

const mount = (router, props) =>
  event(() => render(<api.RouterProvider router={router} {...props} />));

describe.each(['createBrowserRouter', 'createMemoryRouter'])('the first load of %s', (name) => {
  test('shows the page when it ends between a render and its commit', async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    let answer;
    const answered = new Promise((resolve) => (answer = resolve));
    // React yields after a slow component, and the loader's answer comes in.
    function Fallback() {
      answer(null);
      for (const end = performance.now() + 20; performance.now() < end;);
      return <i>loading</i>;
    }
    let onPage;
    const isShown = new Promise((resolve) => (onPage = resolve));
    const Shown = () => <p ref={onPage}>page</p>;
    const children = [
      { index: true, loader: () => answered, Component: Shown, HydrateFallback: Fallback },
    ];
    const router = routerOf([{ Component: Layout, children }], {}, api[name]);
    const root = createRoot(document.createElement('div'));
    onTestFinished(() => root.unmount());
    startTransition(() => root.render(<api.RouterProvider router={router} />));
    // No deadline but the test's own, so a slow machine cannot fail it.
    expect((await isShown).textContent).toBe('page');
  });

  test.each([[StrictMode], [({ children }) => children]])(
    'reports its error once, if it fails before the first render %#',
    async (wrapper) => {
      const loader = () => Promise.reject(new Error('no tea'));
      const children = [{ index: true, loader, Component: Page, errorElement: 'failed' }];
      const router = routerOf([{ Component: Layout, children }], {}, api[name]);
      await waitFor(() => expect(router.state.errors).not.toBe(null));
      const onError = vi.fn();
      await event(() =>
        render(<api.RouterProvider router={router} onError={onError} />, { wrapper }),
      );
      expect(onError.mock.calls.map(([error]) => error.message)).toEqual(['no tea']);
    },
  );

  test('is not missed for a write from a layout effect', async () => {
    function Writer() {
      useLayoutEffect(() => queryStore.write({ q: 'early' }), []);
      return <p data-testid="router">{api.useLocation().search}</p>;
    }
    const children = [{ index: true, Component: Writer }];
    await mount(routerOf([{ Component: Layout, children }], {}, api[name]));
    expect(document.querySelector('[data-testid=router]').textContent).toBe('?q=early');
  });
});

test('a blocker from before the provider mounted stays shut for a write, and still blocks', async () => {
  function Root() {
    app.blocker = api.useBlocker(true);
    const [hasProvider, setHasProvider] = useState(false);
    app.mountProvider = () => setHasProvider(true);
    return hasProvider && <Layout />;
  }
  const router = routerOf([{ Component: Root, children: [{ path: '*?', Component: Page }] }]);
  await mount(router);
  await event(app.mountProvider);
  await event(() => app.setQ('tea'));
  expect([app.blocker.state, router.state.location.search]).toEqual(['unblocked', '?q=tea']);
  await event(() => router.navigate('/elsewhere'));
  expect(app.blocker.state).toBe('blocked');
});

test.each(['/base/', '/base', '/base/list/', '/base/jos%C3%A9'])(
  'at %s, a shallow write runs no loader, even one that always wants to',
  async (path) => {
    startAt(path);
    const loader = vi.fn(() => null);
    const children = [{ path: ':page?', Component: Page }];
    const root = { path: '/', loader, shouldRevalidate: () => true, HydrateFallback: () => null };
    const router = routerOf([{ ...root, Component: Layout, children }], { basename: '/base' });
    await mount(router);
    for (const q of ['t', 'tea']) await event(() => app.setQ(q));
    expect([loader.mock.calls.length, router.state.location.search]).toEqual([1, '?q=tea']);
    expect(location.pathname + location.search).toBe(`${path}?q=tea`);
  },
);

test.each([
  [true, 1],
  [false, 0],
])('with notifyRouter={%s}, a shallow write runs middleware %i times', async (notify, times) => {
  const middleware = vi.fn((_, next) => next());
  const root = { middleware: [middleware], HydrateFallback: () => null };
  const children = [{ index: true, Component: Page }];
  await mount(routerOf([{ ...root, element: <Layout notifyRouter={notify} />, children }]));
  middleware.mockClear();
  await event(() => app.setQ('tea'));
  expect([location.search, middleware.mock.calls.length]).toEqual(['?q=tea', times]);
});

test('nested providers work, and leave the router’s methods as they found them', async () => {
  const children = [{ Component: Layout, children: [{ index: true, Component: Page }] }];
  const router = routerOf([{ Component: Layout, children }]);
  const methods = () => Object.values(router).filter((member) => typeof member === 'function');
  const before = methods();
  let view;
  await event(() => (view = render(<api.RouterProvider router={router} />)));
  for (const q of ['t', 'tea', null, 'pot']) {
    await event(() => app.setQ(q));
    const search = q ? `?q=${q}` : '';
    expect([app.q, location.search, router.state.location.search]).toEqual([q, search, search]);
  }
  view.unmount();
  expect(methods()).toEqual(before);
});

test('a navigation’s error that nobody handles is still reported', async () => {
  const router = routerOf([{ Component: Layout, children: [{ index: true, Component: Page }] }]);
  await mount(router);
  const vitests = process.listeners('unhandledRejection');
  const errors = [];
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', (e) => errors.push(e));
  onTestFinished(() => {
    process.removeAllListeners('unhandledRejection');
    vitests.forEach((listener) => process.on('unhandledRejection', listener));
  });
  await event(() => router.navigate('/', { mask: '//elsewhere.test' }));
  await waitFor(() => expect(String(errors)).toContain('External navigation'));
});
