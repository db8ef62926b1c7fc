// Each way to host a layout and the pages `a` and `b`. A host gives the app `go`, and may give `close`.
import React, { useEffect } from 'react';
import * as api from 'tracked-params';

const PAGES = ['a', 'b'];

const withoutRouter = (app, layout, pages) => {
  app.go = (to) => history.pushState(null, '', `/a${to.slice(2)}`);
  return (
    <api.QueryProvider serverSearch={app.serverSearch}>
      {layout}
      {pages.a}
    </api.QueryProvider>
  );
};

async function routerHosts() {
  const rr = await import('react-router');
  const tanStack = await import('@tanstack/react-router');
  const forRr = await import('tracked-params/adapters/react-router');
  const forTanStack = await import('tracked-params/adapters/tanstack-router');

  function withSearchParams(app) {
    app.hasSearchParams = true;
    app.useSearchParams = function useSearchValue(key) {
      return forRr.useSearchParams()[0].get(key) ?? '';
    };
  }

  const dataRouter = (props) => (app, layout, pages) => {
    withSearchParams(app);
    const element = (
      <forRr.QueryProvider {...props}>
        {layout}
        <rr.Outlet />
      </forRr.QueryProvider>
    );
    const slowly = () => new Promise((resolve) => setTimeout(resolve, 3, null));
    const children = PAGES.map((path) => ({
      path,
      loader: path === 'a' ? slowly : undefined,
      element: pages[path],
    }));
    const router = rr.createBrowserRouter([{ element, children, hydrateFallbackElement: <i /> }]);
    Object.assign(app, { go: (to) => router.navigate(to), close: () => router.dispose() });
    app.whereRouterIs = () => router.state.location;
    return <rr.RouterProvider router={router} />;
  };

  function Navigator({ app }) {
    const navigate = rr.useNavigate();
    useEffect(() => void (app.go = navigate));
    return null;
  }

  function declarativeRouter(app, layout, pages) {
    withSearchParams(app);
    return (
      <rr.BrowserRouter>
        <forRr.QueryProvider serverSearch={app.serverSearch}>
          <Navigator app={app} />
          {layout}
          <rr.Routes>
            {PAGES.map((path) => (
              <rr.Route key={path} path={path} element={pages[path]} />
            ))}
          </rr.Routes>
        </forRr.QueryProvider>
      </rr.BrowserRouter>
    );
  }

  function tanStackRouter(app, layout, pages) {
    const component = () => (
      <forTanStack.QueryProvider>
        {layout}
        <tanStack.Outlet />
      </forTanStack.QueryProvider>
    );
    const root = tanStack.createRootRoute({ component });
    const routes = PAGES.map((path) =>
      tanStack.createRoute({ getParentRoute: () => root, path, component: () => pages[path] }),
    );
    const router = tanStack.createRouter({ routeTree: root.addChildren(routes) });
    Object.assign(app, { go: (href) => router.navigate({ href }), close: router.history.destroy });
    // Its history tells the browser of a link in a microtask, or before a write of ours.
    app.pathOfUrl = () => router.history.location.pathname;
    return <tanStack.RouterProvider router={router} />;
  }

  return [
    ['a declarative router', declarativeRouter, { canHydrate: true }],
    ['a data router', dataRouter(), {}],
    ['a data router that is not notified', dataRouter({ notifyRouter: false }), {}],
    ['TanStack Router', tanStackRouter, {}],
  ];
}

export const hosts = [
  ['no router', withoutRouter, { canHydrate: !!React.startTransition, hasOnePage: true }],
  // These routers need React 18.
  ...(React.startTransition ? await routerHosts() : []),
];
