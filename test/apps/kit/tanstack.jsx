import * as api from '@tanstack/react-router';
import { useEffect, useState } from 'react';
import { QueryProvider } from 'tracked-params/adapters/tanstack-router';
import { load, pages } from './load.js';
import { Header, Optional, Screen } from './screen.jsx';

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
    mask: (to, mask) => void router.navigate({ ...target(to), mask: target(mask) }),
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
  const router = api.useRouter();
  const revalidate = () => void router.invalidate({ sync: true });
  useEffect(
    () =>
      void Object.assign(window.app, {
        block: (what = true) => setOn(!!what),
        blocker,
        revalidate,
      }),
  );
  return <output data-testid="blocked">{String(blocker.status === 'blocked')}</output>;
}

export const Layout = () => (
  <Optional provider={QueryProvider}>
    <Header />
    <api.Outlet />
    <Blocker />
  </Optional>
);

function handler({ location }) {
  if (location.search.q === 'refused') throw api.redirect({ to: '/a', replace: true });
  return load(location.searchStr);
}

export function withPages(root) {
  const routes = [...pages, 'u'].map((page) => {
    const route = api.createRoute({
      getParentRoute: () => root,
      path: page === 'u' ? '$name' : page,
      loader: { handler, staleReloadMode: 'blocking' },
      component: function Page() {
        const loaded = route.useLoaderData();
        // Under Start, the browser counts on from the server's runs.
        globalThis.loaderRuns ??= loaded.runs;
        return <Screen page={page} loaded={loaded} useRouter={useRouter} />;
      },
    });
    return route;
  });
  return root.addChildren(routes);
}
