import * as tanStack from '@tanstack/react-router';
import { act, render } from '@testing-library/react';
import { keepQueryText, QueryProvider } from 'tracked-params/adapters/tanstack-router';
import { onTestFinished, vi } from 'vitest';
import { startAt } from './probe.jsx';

/** Opens an app with `Page` at `/list`, and an empty page at `/other`. */
export async function openTanStack(url, Page, setUp = {}) {
  const { route, keepsText, Provider = QueryProvider, options } = setUp;
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
  if (url) startAt(url);
  const root = tanStack.createRootRoute({
    component: () => <Provider children={<tanStack.Outlet />} />,
  });
  const getParentRoute = () => root;
  const routeTree = root.addChildren([
    tanStack.createRoute({ getParentRoute, path: 'list', component: Page, ...route }),
    tanStack.createRoute({ getParentRoute, path: 'other', component: () => 'other' }),
  ]);
  const router = tanStack.createRouter({
    routeTree,
    ...(keepsText && keepQueryText()),
    ...options,
  });
  const page = await act(async () => render(<tanStack.RouterProvider router={router} />));
  let isOpen = true;
  function close() {
    if (!isOpen) return;
    isOpen = false;
    page.unmount();
    router.history.destroy();
  }
  onTestFinished(close);
  function reload() {
    close();
    return openTanStack(undefined, Page, setUp);
  }
  return { router, close, reload };
}
