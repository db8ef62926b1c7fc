// One app, which runs on React Router alone or with our provider and `useSearchParams`. It logs all
// that it goes through. Nothing here uses `act`, which would merge commits.
import { memo, Profiler, Suspense, use, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { flushSync } from 'react-dom';
import * as api from 'react-router';
import { QueryProvider, useSearchParams } from 'tracked-params/adapters/react-router';
import { vi } from 'vitest';

export const KEYS = ['a', 'b', 'id'];

const realTimeout = setTimeout;

/** Lets React's scheduler, which has real timers, finish all that it can. */
export async function settle() {
  for (let turn = 0; turn < 6; turn++) {
    await new Promise((resolve) => setImmediate(resolve));
    await vi.advanceTimersByTimeAsync(0);
  }
}

const wait = (ms) => new Promise((resolve) => (ms ? setTimeout : queueMicrotask)(resolve, ms));

function createParts(app, { isOurs, isData, suspends }) {
  const useParams = isOurs ? useSearchParams : api.useSearchParams;
  const note = (...entry) => void app.log.push(entry.join(' '));
  const count = (name) => void (app.renders[name] = (app.renders[name] ?? 0) + 1);

  function Reader({ name }) {
    count(`reader ${name}`);
    const value = useParams()[0].get(name);
    useEffect(() => note('effect', name, value), [name, value]);
    return `${name}=${value} `;
  }
  const MemoReader = memo(Reader);

  const WithLocation = memo(function WithLocation() {
    count('with location');
    const value = useParams()[0].get('a');
    const { pathname, search, state } = api.useLocation();
    const { navigator } = use(api.UNSAFE_NavigationContext);
    const isInMemory = app.routerName.includes('Memory');
    const inMemory = () => (app.router?.state ?? navigator).location;
    useEffect(() => {
      app.pathOnScreen = pathname;
      app.pathNow = () => (isInMemory ? inMemory() : location).pathname;
    });
    useEffect(() => note('effect beside location', value, search, state), [value, search, state]);
    return `location=${search} `;
  });

  const details = new Map();
  const Suspending = memo(function Suspending() {
    const id = useParams()[0].get('id');
    if (id && !details.has(id)) details.set(id, wait(30));
    if (id && suspends) use(details.get(id));
    return `details=${id} `;
  });

  const Setter = memo(function Setter() {
    count('setter');
    const [, set] = useParams();
    const navigate = api.useNavigate();
    useEffect(() => void Object.assign(app, { set, navigate }));
    return null;
  });

  /** Sends one request for each identity that the router's functions have. */
  function Poster({ name }) {
    const { submit: post, load } = api.useFetcher();
    const submit = api.useSubmit();
    const { revalidate } = api.useRevalidator();
    useEffect(() => void post({ name }, POST), [name, post]);
    useEffect(() => note('functions of', name), [name, post, load, submit, revalidate]);
    useEffect(() => void Object.assign(app, { post, submit, revalidate }));
    return null;
  }

  function Guard() {
    const [isOn, setOn] = useState(false);
    const blocker = api.useBlocker(isOn);
    useEffect(() => void Object.assign(app, { blocker, guard: setOn }), [blocker]);
    return `blocker=${blocker.state} `;
  }

  function Page() {
    return (
      <>
        <Reader name="a" />
        <MemoReader name="b" />
        <WithLocation />
        <Setter />
        <Suspense fallback="fallback ">
          <Suspending />
        </Suspense>
        {isData && <Loaded />}
      </>
    );
  }
  const Loaded = () => [`loaded=${api.useLoaderData()} `, <Poster key="p" name="below" />];

  const Provider = isOurs ? QueryProvider : ({ children }) => children;
  function Root() {
    return (
      <Provider>
        <MemoReader name="id" />
        {isData ? [<Guard key="guard" />, <api.Outlet key="outlet" />] : <Page />}
      </Provider>
    );
  }
  const Above = () => [<Poster key="poster" name="above" />, <Root key="root" />];

  async function loader({ request }) {
    const { pathname, search } = new URL(request.url);
    note('GET', pathname + search);
    await wait(app.loadMs);
    return search;
  }
  async function action({ request }) {
    const { name, to } = await request.json();
    note('POST', name);
    await wait(app.loadMs);
    return to ? api.redirect(to) : null;
  }
  const children = [{ path: ':page', Component: Page, loader, action }];
  return { Root, routes: [{ Component: Above, HydrateFallback: () => null, children }] };
}

export const POST = { method: 'post', action: '/one', encType: 'application/json' };

const dataRouter = (create, options, props) => ({
  isData: true,
  element({ routes }, app) {
    app.router = create(routes, { initialEntries: ['/one'], ...options });
    return <api.RouterProvider router={app.router} flushSync={flushSync} {...props} />;
  },
});
const declarative = (Router, props) => ({
  element: ({ Root }) => (
    <Router initialEntries={['/one']} {...props}>
      <Root />
    </Router>
  ),
});

export const routers = {
  createBrowserRouter: dataRouter(api.createBrowserRouter),
  'createBrowserRouter with getContext': dataRouter(api.createBrowserRouter, {
    getContext: () => new api.RouterContextProvider(),
  }),
  'createBrowserRouter without transitions': dataRouter(
    api.createBrowserRouter,
    {},
    { useTransitions: false },
  ),
  createMemoryRouter: dataRouter(api.createMemoryRouter),
  BrowserRouter: declarative(api.BrowserRouter),
  MemoryRouter: declarative(api.MemoryRouter),
};

/** Mounts the app. `stop` gives what it went through. */
export async function start(routerName, isOurs) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  // React then never pauses a render, which it would do at other points in each twin.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  history.pushState(null, '', '/one');
  const app = { routerName, log: [], renders: {}, loadMs: 0, screens: [] };
  const spies = ['pushState', 'replaceState'].map((method) => vi.spyOn(History.prototype, method));
  const { isData, element } = routers[routerName];
  // React takes a fallback away by a real timer, so only a router that shows none may suspend.
  const suspends = !routerName.includes('without transitions');
  const container = document.createElement('div');
  function onCommit() {
    if (container.textContent !== app.screens.at(-1)) app.screens.push(container.textContent);
  }
  const root = createRoot(container);
  const tree = element(createParts(app, { isOurs, isData, suspends }), app);
  root.render(<Profiler id="app" onRender={onCommit} children={tree} />);
  await settle();

  app.stop = async () => {
    for (let turn = 0; turn < 5; turn++) {
      await vi.advanceTimersByTimeAsync(100);
      await settle();
    }
    root.unmount();
    app.router?.dispose();
    const calls = spies.map((spy) => spy.mock.calls.map(([, , url]) => url));
    [clock, ...spies].forEach((spy) => spy.mockRestore());
    vi.useRealTimers();
    await new Promise((resolve) => realTimeout(resolve));
    const requests = app.log.filter((entry) => /^(GET|POST)/.test(entry));
    const effects = app.log.filter((entry) => !requests.includes(entry));
    return { requests, effects, screens: app.screens, calls, renders: app.renders };
  };
  return app;
}
