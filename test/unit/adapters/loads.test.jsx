// The server's data, and the flag for it, under real routers. It runs without `act`, which would merge commits.
import { pause, simulateEachTest, until } from '../../support/simulated-time.js';
import * as tanStack from '@tanstack/react-router';
import { memo, Profiler, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import * as rr from 'react-router';
import * as api from 'tracked-params';
import * as forRr from 'tracked-params/adapters/react-router';
import * as forTanStack from 'tracked-params/adapters/tanstack-router';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';
import { startAt } from '../../support/probe.jsx';

const schema = {
  q: api.parseAsString.withDefault('').withOptions({ shallow: false }),
  tab: api.parseAsString,
};

const expectScreen = (text) => until(() => expect(document.body.textContent).toBe(text));

const Field = memo(({ app }) => {
  const [{ q }, set] = api.useQueryStates(schema);
  useEffect(() => void (app.set = set));
  return `${q} `;
});

const Flag = memo(({ app, keys }) => {
  const isPending = api.useQueryPending(keys);
  app.flags.push(`${keys ?? 'any'} ${isPending}`);
  return keys ? null : `${isPending} `;
});

const Layout = ({ app }) => [
  <Field key="field" app={app} />,
  ...[undefined, ['q'], ['tab']].map((keys) => <Flag key={keys ?? 'any'} app={app} keys={keys} />),
];

function underReactRouter(app, props, create = rr.createBrowserRouter) {
  const Rows = () => `rows:${rr.useLoaderData()}`;
  const loader = ({ request }) => app.load(new URL(request.url).search, (to) => rr.redirect(to));
  const element = (
    <forRr.QueryProvider {...props}>
      <Layout app={app} />
      <rr.Outlet />
    </forRr.QueryProvider>
  );
  const children = ['a', 'b'].map((path) => ({
    path,
    loader,
    Component: Rows,
    errorElement: 'failed',
  }));
  const router = create([{ element, children, hydrateFallbackElement: <i /> }]);
  onTestFinished(() => router.dispose());
  app.go = router.navigate;
  return <rr.RouterProvider router={router} />;
}

const underTanStack = (options) => (app, props) => {
  const component = () => (
    <forTanStack.QueryProvider {...props}>
      <Layout app={app} />
      <tanStack.Outlet />
    </forTanStack.QueryProvider>
  );
  const root = tanStack.createRootRoute({ component });
  const handler = ({ location }) =>
    app.load(location.searchStr, (href) => tanStack.redirect({ href }));
  const routes = ['a', 'b'].map((path) => {
    const route = tanStack.createRoute({
      getParentRoute: () => root,
      path,
      loader: { handler, staleReloadMode: 'blocking' },
      component: () => `rows:${route.useLoaderData()}`,
      errorComponent: () => 'failed',
      ...options,
    });
    return route;
  });
  const router = tanStack.createRouter({ routeTree: root.addChildren(routes) });
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
  onTestFinished(router.history.destroy);
  app.go = (href) => router.navigate({ href });
  return <tanStack.RouterProvider router={router} />;
};

async function mount(under, url = '/a?q=old', props) {
  startAt(url);
  const app = { flags: [], loads: [], unflagged: [] };
  app.load = async (search, redirect) => {
    const q = new URLSearchParams(search).get('q') ?? '';
    app.loads.push(q);
    await pause(30);
    if (q === 'fail') throw new Error('no rows');
    if (q === 'moved') throw redirect('/b?q=there');
    return q;
  };
  function onCommit() {
    const [, q, flag, rows] = /^(\w*) (\w+) rows:(\w*)$/.exec(document.body.textContent) ?? [];
    if (q !== rows && flag === 'false') app.unflagged.push(document.body.textContent);
  }
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  root.render(<Profiler id="app" onRender={onCommit} children={under(app, props)} />);
  onTestFinished(() => {
    root.unmount();
    document.body.replaceChildren();
  });
  await expectScreen('old false rows:old');
  await pause(10);
  return Object.assign(app, { flags: [], loads: [] });
}

simulateEachTest();
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));

const withDeps = { loaderDeps: ({ search }) => ({ q: search.q }) };

describe.each([
  ['React Router', underReactRouter],
  ['TanStack Router', underTanStack()],
  ['TanStack Router with loaderDeps', underTanStack(withDeps)],
])('under %s', (_, under) => {
  test('the flag is on from the first letter until the rows, and for their key alone', async () => {
    const app = await mount(under);
    app.set({ tab: 'x' });
    await pause(10);
    for (const q of ['t', 'te', 'tea']) app.set({ q }, { limitUrlUpdates: api.debounce(20) });
    await expectScreen('tea false rows:tea');
    expect(app.flags).toEqual(['any true', 'q true', 'any false', 'q false']);
    expect([app.loads, app.unflagged]).toEqual([['tea'], []]);
  });

  test('Back and a link bring their data, with the flag on meanwhile', async () => {
    const app = await mount(under);
    await app.set({ q: 'two' }, { history: 'push' });
    await app.set({ q: 'three' }, { history: 'push' });
    await expectScreen('three false rows:three');
    history.back();
    await expectScreen('two false rows:two');
    app.go('/a?q=linked');
    await expectScreen('linked false rows:linked');
    expect(app.unflagged).toEqual([]);
  });

  test('a link on the page has the flag on from its click, for the keys that it changes', async () => {
    const app = await mount(under);
    // Without `loaderDeps`, TanStack Router loads only for a key that has had `shallow: false`.
    await app.set({ q: 'two' });
    await expectScreen('two false rows:two');
    app.flags.length = 0;
    app.go('/a?q=linked');
    await pause(10);
    expect(app.flags).toEqual(['any true', 'q true']);
    await expectScreen('linked false rows:linked');
    expect([app.flags.slice(2), app.unflagged]).toEqual([['any false', 'q false'], []]);
  });

  test('a link that keeps a debounced value has its data', async () => {
    const app = await mount(under);
    app.set({ q: 'tea' }, { limitUrlUpdates: api.debounce(30_000) });
    app.go('/a?q=tea&tab=x');
    await expectScreen('tea false rows:tea');
    expect(app.unflagged).toEqual([]);
  });

  test.each([
    ['fails', (app) => app.set({ q: 'fail' }), 'fail false failed'],
    ['redirects', (app) => app.set({ q: 'moved' }), 'there false rows:there'],
    [
      'is abandoned',
      (app) => app.set({ q: 'tea' }).then(() => app.go('/b?q=next')),
      'next false rows:next',
    ],
  ])('the flag ends when the load %s', async (_, start, screen) => {
    const app = await mount(under);
    start(app);
    await expectScreen(screen);
    expect(app.flags).toContain('any true');
    expect(takeLogs().filter((log) => !/no rows|Error in route/.test(log))).toEqual([]);
  });

  test.each(['/a', '/b'])(
    'a link to %s loads with a retained key that has `shallow: false`',
    async (to) => {
      const app = await mount(under, '/a?q=old&tab=x', { retain: ['q'] });
      app.go(to);
      await until(() => expect(location.pathname + location.search).toBe(`${to}?q=old`));
      await pause(100);
      await expectScreen('old false rows:old');
    },
  );

  test('a retained key that is shallow causes no load', async () => {
    const app = await mount(under, '/a?q=old&tab=x', { retain: ['tab'] });
    app.go('/b?q=new');
    await expectScreen('new false rows:new');
    await pause(100);
    expect([location.search, app.loads]).toEqual(['?q=new&tab=x', ['new']]);
  });
});

test('under TanStack Router, a write leaves the cache of other routes and queries alone', async () => {
  const app = await mount(underTanStack({ ...withDeps, staleTime: Infinity }));
  await app.go('/b?q=other');
  await app.set({ q: 'tea' }, { history: 'push' });
  await expectScreen('tea false rows:tea');
  for (const q of ['other', 'old']) {
    history.back();
    await expectScreen(`${q} false rows:${q}`);
  }
  expect(app.loads).toEqual(['other', 'tea']);
});

test.each([0, 15, 29, 30, 31, 32])(
  'in memory, the flag covers a Back %i ms into a load',
  async (ms) => {
    const inMemory = (routes) =>
      rr.createMemoryRouter(routes, { initialEntries: ['/a?q=first', '/a?q=old'] });
    const app = await mount((app) => underReactRouter(app, {}, inMemory));
    await app.set({ q: 'tea' });
    await pause(ms);
    app.go(-1);
    await expectScreen('first false rows:first');
    expect(app.unflagged).toEqual([]);
  },
);
