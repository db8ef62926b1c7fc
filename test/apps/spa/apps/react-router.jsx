import * as api from 'react-router-dom';
import { pages } from '../../kit/load.js';
import { action, loader, partsFor } from '../../kit/react-router.jsx';

const { Layout, DataLayout, Page, DataPage, Scroll } = partsFor(api);

export function createApp({ mode, base, start }) {
  const [kind, history] = mode.split('-');
  const options = { Browser: { basename: base }, Hash: {}, Memory: { initialEntries: [start] } }[
    history
  ];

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
