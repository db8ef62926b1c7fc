import * as api from 'react-router-dom';
import { QueryProvider, useSearchParams } from 'tracked-params/adapters/react-router';
import { pages } from '../../kit/load.js';
import { action, loader, partsFor } from '../../kit/react-router.jsx';

const { Layout, DataLayout, Page, DataPage, Scroll } = partsFor(api);

function List() {
  const [params, setParams] = useSearchParams();
  return <button onClick={() => setParams({ q: 'coffee' })}>{params.get('q')}</button>;
}

/** Shows a list at a location of its own, as an app does behind a modal. */
const BehindModal = () => (
  <QueryProvider>
    <api.Routes location="/list?q=tea">
      <api.Route path="list" element={<List />} />
    </api.Routes>
  </QueryProvider>
);

export function createApp({ mode, base, start }) {
  const [kind, history] = mode.split('-');
  const options = { Browser: { basename: base }, Hash: {}, Memory: { initialEntries: [start] } }[
    history
  ];

  if (kind === 'modal') {
    const routes = [{ path: '*', element: <BehindModal /> }];
    return <api.RouterProvider router={api.createBrowserRouter(routes, options)} />;
  }

  if (kind === 'data') {
    if (import.meta.env.IS_OLDEST) globalThis.missingBase = base;
    const element = (
      <>
        <DataLayout />
        {history === 'Browser' && <Scroll />}
      </>
    );
    const children = [{ path: ':page', loader, action, element: <DataPage /> }];
    const routes = [{ element, HydrateFallback: () => null, children }];
    return <api.RouterProvider router={api[`create${history}Router`](routes, options)} />;
  }

  const Router = api[`${history}Router`];
  return (
    <Router {...options}>
      <Layout>
        <api.Routes>
          {pages.map((page) => (
            <api.Route key={page} path={page} element={<Page page={page} />} />
          ))}
          <api.Route path=":page" element={<Page page="u" />} />
        </api.Routes>
      </Layout>
    </Router>
  );
}
