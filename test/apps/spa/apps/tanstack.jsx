import * as api from '@tanstack/react-router';
import { useEffect, useState } from 'react';
import { keepQueryText, QueryProvider } from 'tracked-params/adapters/tanstack-router';
import { load, pages } from '../../kit/load.js';
import { Header, Optional, Screen } from '../../kit/screen.jsx';

function target(url) {
  const [to, search] = url.split('?');
  return { to, search: api.defaultParseSearch(search ?? '') };
}

const Link = ({ to, ...props }) => <api.Link {...target(to)} {...props} />;

function useRouter() {
  const router = api.useRouter();
  const search = api.useSearch({ strict: false });
  const { note } = api.useLocation().state;
  return {
    Link,
    state: note && { note },
    push: (to, state) => void router.navigate({ ...target(to), state }),
    replace: (to) => void router.navigate({ ...target(to), replace: true }),
    go: (delta) => router.history.go(delta),
    url: () => router.history.location.href,
    get: (key) => search[key],
    set: (key, value) =>
      void router.navigate({ to: '.', search: (old) => ({ ...old, [key]: value }) }),
  };
}

function Blocker() {
  const [isOn, setOn] = useState(false);
  const blocker = api.useBlocker({
    shouldBlockFn: () => true,
    disabled: !isOn,
    withResolver: true,
    enableBeforeUnload: false,
  });
  useEffect(() => void Object.assign(window.app, { block: () => setOn(true), blocker }));
  return <output data-testid="blocked">{String(blocker.status === 'blocked')}</output>;
}

export function createApp({ mode, base, start }) {
  const root = api.createRootRoute({
    component: () => (
      <Optional provider={QueryProvider}>
        <Header />
        <api.Outlet />
        <Blocker />
      </Optional>
    ),
  });
  const routes = pages.map((page) => {
    const route = api.createRoute({
      getParentRoute: () => root,
      path: page,
      loader: { handler: ({ location }) => load(location.searchStr), staleReloadMode: 'blocking' },
      component: () => <Screen page={page} loaded={route.useLoaderData()} useRouter={useRouter} />,
    });
    return route;
  });
  const options = {
    browser: () => ({ basepath: base, ...(!window.withoutAdapter && keepQueryText()) }),
    memory: () => ({ history: api.createMemoryHistory({ initialEntries: [start] }) }),
  }[mode]();
  const router = api.createRouter({
    routeTree: root.addChildren(routes),
    scrollRestoration: true,
    ...options,
  });
  return <api.RouterProvider router={router} />;
}
