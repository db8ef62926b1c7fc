// An app's own test, which clicks with `fireEvent` and awaits no `act`. A warning fails it.
import * as tanStack from '@tanstack/react-router';
import { act, fireEvent, render, screen } from '@testing-library/react';
import * as reactRouter from 'react-router';
import { useQueryState } from 'tracked-params';
import * as forReactRouter from 'tracked-params/adapters/react-router';
import * as forTanStack from 'tracked-params/adapters/tanstack-router';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

function Page({ useRoutersQuery }) {
  const [q, setQ] = useQueryState('q');
  return (
    <>
      <button onClick={() => setQ('tea')}>{q}</button>
      <output>{useRoutersQuery()}</output>
    </>
  );
}

const inReactRouter = (
  <forReactRouter.QueryProvider>
    <Page useRoutersQuery={() => reactRouter.useLocation().search} />
  </forReactRouter.QueryProvider>
);

function dataRouter(create) {
  const router = create([{ path: '/', element: inReactRouter }]);
  onTestFinished(() => router.dispose());
  return <reactRouter.RouterProvider router={router} />;
}

function tanStackRouter() {
  const component = () => (
    <forTanStack.QueryProvider>
      <Page useRoutersQuery={() => tanStack.useLocation().searchStr} />
    </forTanStack.QueryProvider>
  );
  const router = tanStack.createRouter({ routeTree: tanStack.createRootRoute({ component }) });
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
  onTestFinished(router.history.destroy);
  return <tanStack.RouterProvider router={router} />;
}

describe.each([
  ['a browser router', () => dataRouter(reactRouter.createBrowserRouter)],
  ['a memory router', () => dataRouter(reactRouter.createMemoryRouter)],
  ['<MemoryRouter>', () => <reactRouter.MemoryRouter>{inReactRouter}</reactRouter.MemoryRouter>],
  ['TanStack Router', tanStackRouter],
])('under %s', (_, app) => {
  async function click() {
    await act(async () => render(app()));
    fireEvent.click(screen.getByRole('button'));
    expect(screen.getByRole('button').textContent).toBe('tea');
  }

  test('a test may end right after the click', click);

  test('a test may wait for the router', async () => {
    await click();
    await screen.findByText('?q=tea');
  });

  test('a test may wait for something else', async () => {
    await click();
    await vi.waitFor(() => screen.getByText('?q=tea'), { interval: 2 });
  });
});
