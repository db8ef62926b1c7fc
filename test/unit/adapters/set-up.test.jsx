import { render } from '@testing-library/react';
import * as tanStack from '@tanstack/react-router';
import { createRequire } from 'node:module';
import { Router } from 'react-router';
import { expect, test } from 'vitest';
import { useQueryState } from 'tracked-params';
import * as reactNavigation from 'tracked-params/adapters/react-navigation';
import * as reactRouter from 'tracked-params/adapters/react-router';
import * as tanStackRouter from 'tracked-params/adapters/tanstack-router';
import { takeLogs } from '../../support/console.js';
import { event, probe } from '../../support/probe.jsx';

test.each([
  ['react-router', reactRouter, 'in the root route'],
  ['@tanstack/react-router', tanStackRouter, "in the root route's component"],
  ['@react-navigation/core', reactNavigation, 'inside a screen'],
])('outside %s, the adapter says where it belongs', (name, { QueryProvider }, place) => {
  expect(() => render(<QueryProvider />)).toThrow(
    `The QueryProvider for "${name}" found no router above it. Put it ${place}`,
  );
});

test('beside a second copy of its router, it names that cause and the fix', () => {
  const { MemoryRouter } = createRequire(import.meta.url)('react-router');
  expect(() => render(<reactRouter.QueryProvider />, { wrapper: MemoryRouter })).toThrow(
    /two copies of "react-router".*test\.server\.deps\.inline/,
  );
});

test('with a React Router whose history it cannot find, it warns and writes the URL', async () => {
  const wrapper = ({ children }) => (
    <Router location="/" navigator={{ createHref: String }}>
      <reactRouter.QueryProvider>{children}</reactRouter.QueryProvider>
    </Router>
  );
  const q = probe(() => useQueryState('q'), undefined, { wrapper });
  await event(() => q.set('tea'));
  expect([q.shown, location.search]).toEqual(['tea', '?q=tea']);
  expect(takeLogs()).toEqual([expect.stringContaining("Cannot find React Router's history")]);
});

/** Mounts a TanStack app with one route, which shows `q`. */
async function mountTanStack(routeOptions) {
  const app = {};
  function Page() {
    [app.q, app.setQ] = useQueryState('q');
    return null;
  }
  const routeTree = tanStack.createRootRoute({
    component: () => (
      <tanStackRouter.QueryProvider>
        <Page />
      </tanStackRouter.QueryProvider>
    ),
    ...routeOptions,
  });
  const history = tanStack.createMemoryHistory();
  app.router = tanStack.createRouter({ routeTree, history, ...tanStackRouter.keepQueryText() });
  window.scrollTo = () => {};
  await event(() => render(<tanStack.RouterProvider router={app.router} />));
  return app;
}

test('validateSearch accepts text of digits, if it coerces as the docs say', async () => {
  const { z } = await import('zod');
  const app = await mountTanStack({
    validateSearch: z.object({ q: z.coerce.string().optional() }),
  });
  await event(() => app.setQ('123'));
  expect([app.q, app.router.history.location.search]).toEqual(['123', '?q=123']);
  expect(app.router.state.matches).toMatchObject([{ status: 'success', search: { q: '123' } }]);
});
