// QueryDeferred in a layout, under real routers. It runs without `act`, which would merge commits.
import { machine, pause, simulate, until } from '../../support/simulated-time.js';
import * as tanStack from '@tanstack/react-router';
import fc from 'fast-check';
import { Fragment, Profiler, StrictMode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import * as reactRouter from 'react-router';
import * as api from 'tracked-params';
import * as forReactRouter from 'tracked-params/adapters/react-router';
import * as forTanStack from 'tracked-params/adapters/tanstack-router';
import { expect, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';

const schema = { q: api.parseAsString.withDefault(''), n: api.parseAsString };

const typedHooks = [
  () => api.useQueryState('q', schema.q)[0],
  () => api.useDerived(schema, (values) => [values.q])[0],
  () => api.useQueryParams()[0].q.join(),
  () => api.useSettled(schema)[0].q,
];
const useSearchValue = () => forReactRouter.useSearchParams()[0].get('q') ?? '';

const Value = ({ use }) => <output>{use()}</output>;
const Values = ({ hooks }) => hooks.map((use, index) => <Value key={index} use={use} />);

function Layout({ app, hooks, children }) {
  const [{ q }, set] = api.useQueryStates(schema);
  useEffect(() => void (app.set = set));
  return (
    <>
      <h1>{q}</h1>
      <api.QueryDeferred wrap={(content, isBehind) => <div aria-busy={isBehind}>{content}</div>}>
        <Values hooks={hooks} />
        {children}
      </api.QueryDeferred>
    </>
  );
}

const Page = ({ name, hooks }) => (
  <main id={name}>
    <Values hooks={hooks} />
  </main>
);

function underDataRouter(Provider, app) {
  const hooks = [...typedHooks, useSearchValue];
  const element = (
    <Provider>
      <Layout app={app} hooks={hooks}>
        <reactRouter.Outlet />
      </Layout>
    </Provider>
  );
  const children = ['a', 'b'].map((name) => ({
    path: name,
    loader: () => new Promise((resolve) => setTimeout(resolve, name === 'b' ? 3 : 0, null)),
    element: <Page key={name} name={name} hooks={hooks} />,
  }));
  const router = reactRouter.createBrowserRouter([
    { element, children, hydrateFallbackElement: <i /> },
  ]);
  Object.assign(app, { go: (to) => router.navigate(to), close: () => router.dispose() });
  return <reactRouter.RouterProvider router={router} />;
}

function underDeclarativeRouter(Provider, app) {
  const { BrowserRouter, Route, Routes } = reactRouter;
  const hooks = [...typedHooks, useSearchValue];
  function Navigator() {
    const navigate = reactRouter.useNavigate();
    useEffect(() => void (app.go = navigate));
  }
  return (
    <BrowserRouter>
      <Provider>
        <Navigator />
        <Layout app={app} hooks={hooks}>
          <Routes>
            {['a', 'b'].map((name) => (
              <Route
                key={name}
                path={name}
                element={<Page key={name} name={name} hooks={hooks} />}
              />
            ))}
          </Routes>
        </Layout>
      </Provider>
    </BrowserRouter>
  );
}

function underTanStack(Provider, app) {
  const root = tanStack.createRootRoute({
    component: () => (
      <Provider>
        <Layout app={app} hooks={typedHooks}>
          <tanStack.Outlet />
        </Layout>
      </Provider>
    ),
  });
  const routes = ['a', 'b'].map((name) =>
    tanStack.createRoute({
      getParentRoute: () => root,
      path: name,
      component: () => <Page name={name} hooks={typedHooks} />,
    }),
  );
  const router = tanStack.createRouter({ routeTree: root.addChildren(routes) });
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
  Object.assign(app, { go: (href) => router.navigate({ href }), close: router.history.destroy });
  return <tanStack.RouterProvider router={router} />;
}

const textsOf = (selector) => [...document.querySelectorAll(selector)].map((it) => it.textContent);

const step = fc.record({
  type: fc.constantFrom('write', 'write', 'push', 'other key', 'link to a', 'link to b', 'back'),
  // At -1, the next step is in the same event.
  gap: fc.constantFrom(-1, 0, 0, 2, 8),
});

test.each([
  ['a data router', underDataRouter, forReactRouter.QueryProvider],
  ['a data router and NuqsAdapter', underDataRouter, forReactRouter.NuqsAdapter],
  ['a declarative router', underDeclarativeRouter, forReactRouter.QueryProvider],
  ['TanStack Router', underTanStack, forTanStack.QueryProvider],
])(
  'under %s, the hooks below it agree in each commit, and reach the URL',
  async (_, under, Provider) => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    async function walk(steps, isStrict) {
      // Back must have entries of the app to go to.
      steps.forEach((_, at) => history.pushState({ idx: at }, '', `/${'ab'[at % 2]}?q=old${at}`));
      history.pushState({ idx: steps.length }, '', '/a?q=first');
      const app = {};
      const torn = [];
      function note() {
        if (new Set(textsOf('output')).size > 1) torn.push(textsOf('output').join());
      }
      const Mode = isStrict ? StrictMode : Fragment;
      const container = document.body.appendChild(document.createElement('div'));
      const root = createRoot(container);
      root.render(
        <Mode>
          <Profiler id="app" onRender={note}>
            {under(Provider, app)}
          </Profiler>
        </Mode>,
      );
      try {
        await until(() => expect(app.set && textsOf('main output')[0]).toBe('first'));
        for (const [index, { type, gap }] of steps.entries()) {
          const value = `v${index}`;
          if (type === 'other key') app.set({ n: value });
          else if (type === 'back') history.back();
          else if (type.startsWith('link')) app.go(`/${type.at(-1)}?q=${value}`);
          else app.set({ q: value }, { history: type === 'push' ? 'push' : 'replace' });
          if (gap >= 0) await pause(gap);
        }
        await pause(1000);
        await until(() => {
          const q = new URLSearchParams(location.search).get('q');
          expect([...new Set(textsOf('h1, output'))]).toEqual([q]);
          expect(`/${document.querySelector('main').id}`).toBe(location.pathname);
          expect(document.querySelector('[aria-busy=true]')).toBe(null);
        });
        expect(torn).toEqual([]);
      } finally {
        root.unmount();
        container.remove();
        app.close?.();
      }
    }
    await fc.assert(
      fc.asyncProperty(
        fc.array(step, { minLength: 1, maxLength: 6 }),
        fc.boolean(),
        machine,
        (steps, isStrict, speed) => simulate(speed, () => walk(steps, isStrict)),
      ),
      {
        numRuns: Number(process.env.RUNS ?? 25),
      },
    );
    // A link may end a write that came before it arrived.
    expect(takeLogs().filter((log) => !String(log).includes('was dropped'))).toEqual([]);
  },
);
