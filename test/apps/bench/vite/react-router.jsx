import { createBrowserRouter, Link, Outlet, useParams, useSearchParams } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { Layout, ownContender, Page } from '../screen.jsx';

const router = {
  Link,
  useValue(key) {
    const [search, setSearch] = useSearchParams();
    const set = (value) =>
      setSearch({ ...Object.fromEntries(search), [key]: value }, { replace: true });
    return [search.get(key), set];
  },
};

const contenders = {
  ours: () => ({ Provider: QueryProvider, useValue: useQueryState }),
  quiet: () => ({
    Provider: (props) => <QueryProvider notifyRouter={false} {...props} />,
    useValue: useQueryState,
  }),
  // Importing its adapter patches history, which the others must not pay for.
  nuqs: async () => ({
    Provider: (await import('nuqs/adapters/react-router/v7')).NuqsAdapter,
    useValue: (await import('nuqs')).useQueryState,
  }),
  own: () => ownContender(router),
};

export async function createApp(name, base) {
  const contender = await contenders[name]();
  const Route = () => <Page {...{ contender, router, base }} page={useParams().page} />;
  const element = (
    <Layout contender={contender}>
      <Outlet />
    </Layout>
  );
  const routes = [{ element, children: [{ path: `${base}/:page`, Component: Route }] }];
  return <RouterProvider router={createBrowserRouter(routes)} />;
}
