// Takes away each undocumented part of React Router that the adapter uses. A write must still
// reach the URL, the app must go on, and development must warn.
import { render } from '@testing-library/react';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';
import { event } from '../../support/probe.jsx';

// Each warning is given once by a copy of the library.
beforeEach(() => void vi.resetModules());
afterEach(() => void vi.doUnmock('react-router'));

async function mount({ withoutExport, change, useExtra } = {}) {
  const api = await vi.importActual('react-router');
  if (withoutExport) vi.doMock('react-router', () => ({ ...api, [withoutExport]: undefined }));
  const { useQueryState } = await import('tracked-params');
  const { QueryProvider, useSearchParams } = await import('tracked-params/adapters/react-router');
  const app = {};
  function Page() {
    [app.q, app.setQ] = useQueryState('q');
    [app.params, app.setParams] = useSearchParams();
    useExtra?.(api);
    return null;
  }
  const element = (
    <QueryProvider>
      <Page />
    </QueryProvider>
  );
  app.router = api.createBrowserRouter([{ path: '*', element }]);
  onTestFinished(() => app.router.dispose());
  change?.(app.router);
  await event(() => render(<api.RouterProvider router={app.router} />));
  return app;
}

async function expectToGoOn(app, part) {
  for (const q of ['t', 'tea']) {
    await event(() => app.setQ(q));
    expect([app.q, location.search]).toEqual([q, `?q=${q}`]);
  }
  expect(takeLogs()).toEqual([expect.stringMatching(`Cannot find .*${part}`)]);
}

/** Has the browser leave a field out of every entry's state. */
function dropFromEntries(field) {
  for (const method of ['pushState', 'replaceState']) {
    const original = history[method];
    vi.spyOn(history, method).mockImplementation((state, ...rest) =>
      original.call(history, { ...state, [field]: undefined }, ...rest),
    );
  }
}

test('with every part, there is no warning', async () => {
  const app = await mount({ useExtra: (api) => api.useBlocker(true) });
  await event(() => app.setQ('tea'));
  expect([app.router.state.location.search, takeLogs()]).toEqual(['?q=tea', []]);
});

test('without UNSAFE_LocationContext, useSearchParams follows useLocation', async () => {
  const app = await mount({ withoutExport: 'UNSAFE_LocationContext' });
  await event(() => app.setParams({ a: '1' }));
  expect([String(app.params), takeLogs()]).toEqual(['a=1', []]);
});

test.each(['UNSAFE_NavigationContext', 'UNSAFE_DataRouterContext'])('without %s', async (name) => {
  const app = await mount({ withoutExport: name });
  await expectToGoOn(app, 'history');
  await event(() => app.setParams({ a: '1' }));
  expect([String(app.params), app.router.state.location.search]).toEqual(['a=1', '?a=1']);
});

test.each([
  ['navigate', 'history'],
  ['revalidate', 'revalidate'],
])('without router.%s', async (name, part) => {
  await expectToGoOn(await mount({ change: (router) => delete router[name] }), part);
});

test.each([
  ['key', 'history key'],
  ['idx', 'history index'],
])('without history.state.%s', async (field, part) => {
  const app = await mount();
  dropFromEntries(field);
  await expectToGoOn(app, part);
});

test('without history.state.masked', async () => {
  const app = await mount();
  dropFromEntries('masked');
  await event(() => app.router.navigate('/photos', { mask: '/photo/3' }));
  await expectToGoOn(app, 'masked location');
});

test('without restoreScrollPosition in its state', async () => {
  const app = await mount();
  const { router } = app;
  const { get } = Object.getOwnPropertyDescriptor(router, 'state');
  function stateWithout() {
    const state = { ...get() };
    delete state.restoreScrollPosition;
    return state;
  }
  Object.defineProperty(router, 'state', { get: stateWithout });
  await expectToGoOn(app, 'restoreScrollPosition');
});

test('without the map in which it looks a blocker up', async () => {
  const app = await mount({ useExtra: (api) => api.useBlocker(true) });
  const { router } = app;
  const { get } = Object.getOwnPropertyDescriptor(router, 'state');
  const stateWithCopy = () => ({ ...get(), blockers: new Map(get().blockers) });
  Object.defineProperty(router, 'state', { get: stateWithCopy });
  await expectToGoOn(app, 'blockers');
  expect(router.state.location.search).toBe('?q=tea');
});
