import * as api from '@tanstack/react-router';
import { createContext, useContext } from 'react';

const Children = createContext();
const root = api.createRootRoute();
const route = api.createRoute({
  getParentRoute: () => root,
  path: 'tanstack-router',
  component: function Page() {
    return useContext(Children);
  },
});
const router = api.createRouter({ routeTree: root.addChildren([route]) });

export const Root = ({ children }) => (
  <Children value={children}>
    <api.RouterProvider router={router} />
  </Children>
);
export const useValue = (key) => route.useSearch({ select: (search) => search[key] });
export const useWide = useValue;
export const useKeys = () => route.useSearch({ select: (search) => Object.keys(search).length });

export function useWrite() {
  const navigate = route.useNavigate();
  return (key, value, isPush) =>
    navigate({ search: (old) => ({ ...old, [key]: value }), replace: !isPush, resetScroll: false });
}
