import * as api from '@tanstack/react-router';
import * as nuqs from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/tanstack-router';
import { useQueryState } from 'tracked-params';
import { keepQueryText, QueryProvider } from 'tracked-params/adapters/tanstack-router';
import { Layout, ownContender, Page } from '../screen.jsx';

const router = {
  Link({ to, children }) {
    const [path, query] = to.split('?');
    const search = query && Object.fromEntries(new URLSearchParams(query));
    return <api.Link {...{ to: path, search, children }} />;
  },
  useValue(key) {
    const navigate = api.useNavigate();
    const set = (value) =>
      navigate({
        to: '.',
        search: (old) => ({ ...old, [key]: value }),
        replace: true,
        resetScroll: false,
      });
    return [api.useSearch({ strict: false, select: (search) => search[key] }), set];
  },
};

const contenders = {
  ours: { Provider: QueryProvider, useValue: useQueryState, options: keepQueryText() },
  nuqs: { Provider: NuqsAdapter, useValue: nuqs.useQueryState },
  own: ownContender(router),
};

export function createApp(name, base) {
  const contender = contenders[name];
  const root = api.createRootRoute({
    component: () => (
      <Layout contender={contender}>
        <api.Outlet />
      </Layout>
    ),
  });
  const route = api.createRoute({
    getParentRoute: () => root,
    path: `${base}/$page`,
    component: function Route() {
      return <Page {...{ contender, router, base }} page={route.useParams().page} />;
    },
  });
  const routeTree = root.addChildren([route]);
  return <api.RouterProvider router={api.createRouter({ routeTree, ...contender.options })} />;
}
