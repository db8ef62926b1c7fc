import * as api from '@tanstack/react-router';
import { createContext, useContext, type ReactNode } from 'react';
import type { UseRead, Write } from '../bench.js';

type Search = Record<string, string>;

const Children = createContext<ReactNode>(null);
const root = api.createRootRoute();
const route = api.createRoute({
  getParentRoute: () => root,
  path: 'tanstack-router',
  component: function Page() {
    return useContext(Children);
  },
});
const router = api.createRouter({ routeTree: root.addChildren([route]) });

export const Root = ({ children }: { children: ReactNode }) => (
  <Children value={children}>
    <api.RouterProvider router={router} />
  </Children>
);
export const useValue: UseRead = (key) =>
  route.useSearch({ select: (search: Search) => search[key] });
export const useIsOpen: UseRead = (_, index) =>
  String(route.useSearch({ select: (search: Search) => search.k0 === `v${index}` }));

export function useWrite(): Write {
  const navigate = route.useNavigate();
  return (key, value) =>
    navigate({
      search: (old: Search) => ({ ...old, [key]: value }),
      replace: true,
      resetScroll: false,
    });
}
