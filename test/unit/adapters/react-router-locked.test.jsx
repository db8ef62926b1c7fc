// Locks each thing of React Router's and React's that the adapter patches or reads, in both modes.
// Nothing may be lost, and nothing may happen twice.
import { render } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import * as rr from 'react-router';
import { takeLogs } from '../../support/console.js';
import { setMode } from '../../support/mode.js';
import { back, event } from '../../support/probe.jsx';

beforeEach(() => void vi.resetModules());
afterEach(() => void vi.doUnmock('react'));

async function hideDispatcher() {
  const react = await vi.importActual('react');
  const hidden = {
    ...react.default,
    __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE: {},
  };
  vi.doMock('react', () => ({ ...react, default: hidden }));
}

async function mount(lock, isDeclarative) {
  const { useEffect, useContext } = await vi.importActual('react');
  const { useQueryState } = await import('tracked-params');
  const { QueryProvider, useSearchParams } = await import('tracked-params/adapters/react-router');
  const app = { action: vi.fn(() => null) };
  function Post() {
    const submit = rr.useSubmit();
    useQueryState('q');
    useEffect(() => void submit({}, { method: 'post', navigate: false }), [submit]);
  }
  function Page() {
    [app.q, app.setQ] = useQueryState('q');
    [app.params, app.setParams] = useSearchParams();
    app.search = rr.useLocation().search;
    return <h1 id="title">{isDeclarative || <Post />}</h1>;
  }
  function Root() {
    const { navigator } = useContext(rr.UNSAFE_NavigationContext);
    lock?.(navigator, router);
    return (
      <QueryProvider>
        <Page />
      </QueryProvider>
    );
  }
  const router = rr.createBrowserRouter([{ path: '*', Component: Root, action: app.action }]);
  onTestFinished(() => router.dispose());
  const element = isDeclarative ? (
    <rr.BrowserRouter children={<Root />} />
  ) : (
    <rr.RouterProvider router={router} />
  );
  await event(() => render(element));
  return app;
}

async function expectToWork(app, posts) {
  const expectAll = (q) => {
    expect([app.q, app.params.get('q')]).toEqual([q, q]);
    expect([app.search, location.search]).toEqual([`?q=${q}`, `?q=${q}`]);
  };
  await event(() => app.setQ('t', { limitUrlUpdates: { method: 'debounce', timeMs: 60_000 } }));
  await event(() => app.setQ('tea'));
  expectAll('tea');
  await event(() => app.setQ('mint', { history: 'push', shallow: false }));
  expectAll('mint');
  await back();
  expectAll('tea');
  await event(() => app.setParams({ q: 'sage' }));
  expectAll('sage');
  expect(app.action).toHaveBeenCalledTimes(posts);
}

describe.each(['development', 'production'])('in %s', (mode) => {
  beforeEach(() => setMode(mode));
  const warnings = (...parts) =>
    mode === 'production'
      ? []
      : parts.map((part) => expect.stringMatching(`Cannot find .*${part}`));

  test("without React's dispatcher, a form is posted once", async () => {
    await hideDispatcher();
    await expectToWork(await mount(), 1);
    expect(takeLogs()).toEqual(warnings('dispatcher'));
  });

  test('with a frozen data router', async () => {
    await expectToWork(await mount((_, router) => Object.freeze(router)), 1);
    expect(takeLogs()).toEqual(warnings('navigate', 'revalidate'));
  });

  test('with a frozen navigator', async () => {
    await expectToWork(await mount(Object.freeze, true), 0);
    expect(takeLogs()).toEqual(warnings('push', 'replace', 'go'));
  });

  test("with the router's routes and states frozen", async () => {
    function lock(_, router) {
      router.routes.forEach(Object.freeze);
      router.subscribe((state) => Object.preventExtensions(state.blockers));
      Object.freeze(router.state);
    }
    await expectToWork(await mount(lock), 1);
  });

  test("with the hash's element frozen", async () => {
    history.replaceState(null, '', '/#title');
    const app = await mount();
    Object.preventExtensions(document.getElementById('title'));
    await expectToWork(app, 1);
  });
});
