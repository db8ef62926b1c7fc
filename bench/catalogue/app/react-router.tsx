import { Fragment, type ComponentType, type ReactNode } from 'react';
import { createBrowserRouter, Link, Outlet, RouterProvider } from 'react-router';
import type { Contender } from './contender.js';

/** A data router, with a library's provider in its root route. */
export const underReactRouter = (
  Provider: ComponentType<{ children: ReactNode }> = Fragment,
): Pick<Contender, 'createApp' | 'Link'> => ({
  Link,
  createApp(Page) {
    const element = (
      <Provider>
        <Outlet />
      </Provider>
    );
    const routes = [{ element, children: [{ path: '*', element: <Page /> }] }];
    return <RouterProvider router={createBrowserRouter(routes)} />;
  },
});
