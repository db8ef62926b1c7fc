// Takes away the methods of React Router that the adapter uses. A write must still
// reach the URL, the app must go on, and development must warn.
import { render } from '@testing-library/react';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';
import { event } from '../../support/probe.jsx';

// Each warning is given once by a copy of the library.
beforeEach(() => void vi.resetModules());

async function mount({ change, useExtra } = {}) {
  const api = await import('react-router');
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

test('with every part, there is no warning', async () => {
  const app = await mount({ useExtra: (api) => api.useBlocker(true) });
  await event(() => app.setQ('tea'));
  expect([app.router.state.location.search, takeLogs()]).toEqual(['?q=tea', []]);
});

test.each([
  ['navigate', 'history'],
  ['revalidate', 'revalidate'],
])('without router.%s', async (name, part) => {
  await expectToGoOn(await mount({ change: (router) => delete router[name] }), part);
});
