import * as api from '@tanstack/react-router';
import type { ComponentType, ReactNode } from 'react';
import type { Contender } from './contender.js';

/** A router with a library's provider in its root route. */
export const underTanStackRouter = (
  Provider: ComponentType<{ children: ReactNode }>,
  options?: object,
): Pick<Contender, 'createApp' | 'Link'> => ({
  Link: ({ to, children }) => <api.Link to={to}>{children}</api.Link>,
  createApp(Page) {
    const root = api.createRootRoute({
      component: () => (
        <Provider>
          <api.Outlet />
        </Provider>
      ),
    });
    const route = api.createRoute({
      getParentRoute: () => root,
      path: '$',
      component: () => <Page />,
    });
    const router = api.createRouter({ routeTree: root.addChildren([route]), ...options });
    return <api.RouterProvider router={router} />;
  },
});
