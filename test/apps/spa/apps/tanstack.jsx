import * as api from '@tanstack/react-router';
import { keepQueryText } from 'tracked-params/adapters/tanstack-router';
import { Layout, withPages } from '../../kit/tanstack.jsx';

export function createApp({ mode, base, start }) {
  const options = {
    browser: () => ({ basepath: base, ...(!window.withoutAdapter && keepQueryText()) }),
    memory: () => ({ history: api.createMemoryHistory({ initialEntries: [start] }) }),
  }[mode]();
  const router = api.createRouter({
    routeTree: withPages(api.createRootRoute({ component: Layout })),
    scrollRestoration: true,
    defaultViewTransition: window.hasViewTransitions,
    ...options,
  });
  return <api.RouterProvider router={router} />;
}
