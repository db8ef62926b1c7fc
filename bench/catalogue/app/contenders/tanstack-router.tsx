import * as api from '@tanstack/react-router';
import type { Contender } from '../contender.js';
import { defaults, type Values } from '../products.js';

const root = api.createRootRoute();
const route = api.createRoute({
  getParentRoute: () => root,
  path: '$',
  validateSearch: (search: Partial<Values>): Values => ({ ...defaults, ...search }),
  search: { middlewares: [api.stripSearchParams(defaults)] },
});

export default {
  Link: ({ to, children }) => <api.Link to={to}>{children}</api.Link>,
  createApp(Page) {
    route.update({ component: () => <Page /> });
    const routeTree = root.addChildren([route]);
    const router = api.createRouter({ routeTree, defaultStructuralSharing: true });
    return <api.RouterProvider router={router} />;
  },
  useSelect: <Result,>(_: unknown, select: (values: Values) => Result) =>
    route.useSearch({ select: select as () => never }) as Result,
  useSet() {
    const navigate = api.useNavigate();
    return (values, history) =>
      navigate({
        to: '.',
        search: (old: Values) => ({ ...old, ...values }),
        replace: history !== 'push',
        resetScroll: false,
      });
  },
  rowsAsk: false,
} satisfies Contender;
