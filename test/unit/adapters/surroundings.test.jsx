// What an app does around the provider: blockers, frames, modals, and scripts that change `history`.
import * as tanStack from '@tanstack/react-router';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { memo, Profiler, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import * as api from 'react-router';
import { debounce, QueryDeferred, queryStore, useQueryState } from 'tracked-params';
import { NuqsAdapter, QueryProvider, useSearchParams } from 'tracked-params/adapters/react-router';
import * as ours from 'tracked-params/adapters/tanstack-router';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';
import { back, event, pass, probe, startAt } from '../../support/probe.jsx';

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const rest = () => act(() => sleep(5));

/** Lets timers run and React render until a check passes. */
async function until(check) {
  for (let turn = 0; turn < 500 && !check(); turn++) await rest();
  expect(check()).toBe(true);
}

async function mountData(Page, { Provider = QueryProvider, route, options, wrapper, create } = {}) {
  const element = (
    <Provider>
      <Page />
    </Provider>
  );
  const routes = [{ path: '*', element, HydrateFallback: () => null, ...route }];
  const router = api[create ?? 'createBrowserRouter'](routes, options);
  onTestFinished(() => router.dispose());
  const own = { ...router };
  await event(() =>
    render(<api.RouterProvider router={router} flushSync={flushSync} />, { wrapper }),
  );
  await rest();
  return { router, own };
}

test('the router’s methods keep their identity, also after a write', async () => {
  const seen = new Set();
  let setQ;
  function Page() {
    setQ = useQueryState('q')[1];
    seen.add(api.useSubmit());
    return null;
  }
  const { router, own } = await mountData(Page);
  await event(() => setQ('tea'));
  await event(() => setQ('pot', { limitUrlUpdates: debounce(10_000) }));
  await event(() => setQ('cup'));
  for (const name of ['navigate', 'fetch', 'revalidate']) expect(router[name]).toBe(own[name]);
  expect(seen.size).toBe(1);
});

describe.each([
  ['QueryProvider', { Provider: QueryProvider }],
  ['NuqsAdapter', { Provider: NuqsAdapter }],
  ['NuqsAdapter outside the router', { Provider: 'div', wrapper: NuqsAdapter }],
])('Back from a guarded form, under %s', (_, setUp) => {
  async function open() {
    startAt('/p?tab=view');
    const app = { seen: new Set() };
    function Form() {
      app.blocker = api.useBlocker(true);
      return <input />;
    }
    function Page() {
      const [tab] = useQueryState('tab');
      [app.q, app.setQ] = useQueryState('q');
      app.seen.add(tab).add(useSearchParams()[0].get('tab'));
      return tab === 'edit' && <Form />;
    }
    const { router } = await mountData(Page, setUp);
    await event(() => router.navigate('?tab=edit'));
    screen.getByRole('textbox').value = 'a draft';
    app.seen.clear();
    app.goBack = async () => {
      await back();
      await until(() => location.search === '?tab=edit');
    };
    return app;
  }

  test('never reaches a hook while it is refused, and does once it is allowed', async () => {
    const app = await open();
    await app.goBack();
    expect([app.blocker.state, app.seen.has('view')]).toEqual(['blocked', false]);
    expect(screen.getByRole('textbox').value).toBe('a draft');
    await event(() => app.blocker.proceed());
    await until(() => !screen.queryByRole('textbox'));
    expect(location.search).toBe('?tab=view');
  });

  test('keeps a write that was waiting', async () => {
    const app = await open();
    await event(() => app.setQ('tea', { limitUrlUpdates: debounce(60_000) }));
    await app.goBack();
    await event(() => app.blocker.reset());
    expect(app.q).toBe('tea');
    await event(() => app.setQ((q) => `${q}pot`));
    expect(location.search).toBe('?tab=edit&q=teapot');
  });
});

describe.each([
  ['at once', () => new api.RouterContextProvider()],
  ['slowly', () => sleep(20).then(() => new api.RouterContextProvider())],
])('where getContext answers %s', (_, getContext) => {
  async function open() {
    const app = { action: vi.fn(() => api.redirect('/done')) };
    function Page() {
      app.setQ = useQueryState('q')[1];
      app.navigate = api.useNavigate();
      return <api.Form method="post" encType="text/plain" onSubmit={() => app.setQ('tea')} />;
    }
    const route = { action: app.action, loader: () => sleep(1) };
    const { router } = await mountData(Page, { route, options: { getContext } });
    await until(() => !!app.setQ);
    app.arrival = (path) => until(() => router.state.location.pathname === path);
    return app;
  }

  test.each(['before', 'after'])(
    'a write just %s a navigation does not cancel it',
    async (when) => {
      const app = await open();
      const steps = [() => app.setQ('tea'), () => app.navigate('/next')];
      await event(() => (when === 'before' ? steps : steps.reverse()).forEach((run) => run()));
      await app.arrival('/next');
    },
  );

  test('a write from onSubmit does not cancel the form', async () => {
    const app = await open();
    await event(() => fireEvent.submit(document.querySelector('form')));
    await app.arrival('/done');
    expect(app.action).toHaveBeenCalledOnce();
  });
});

test.each([[undefined], [() => null]])(
  'a search form replaces a key that the router has not heard of %#',
  async (loader) => {
    let setA;
    function Page() {
      setA = useQueryState('a')[1];
      return (
        <api.Form>
          <input name="q" defaultValue="tea" />
        </api.Form>
      );
    }
    await mountData(Page, { Provider: NuqsAdapter, route: { loader } });
    await event(() => setA('1'));
    await event(() => fireEvent.submit(document.querySelector('form')));
    await rest();
    expect(location.search).toBe('?q=tea');
  },
);

describe('useSearchParams beside useLocation', () => {
  async function open() {
    const app = { screens: [] };
    const Ours = memo(function Ours() {
      const [params, set] = useSearchParams();
      app.set = set;
      return <button onClick={() => set({ a: '1' })}>{params.get('a')}</button>;
    });
    const note = () => app.screens.push(document.body.textContent);
    const Page = () => (
      <Profiler id="page" onRender={note}>
        <Ours />
        {api.useLocation().search}
      </Profiler>
    );
    await mountData(Page);
    app.screens.length = 0;
    return app;
  }

  test('many readers cause no warning of React’s', async () => {
    const Reader = memo(() => useSearchParams()[0].get('a'));
    const Page = () => Array.from({ length: 20 }, (_, key) => <Reader key={key} />);
    const { router } = await mountData(Page);
    await event(() => router.navigate('?a=1'));
    expect([document.body.textContent, takeLogs()]).toEqual(['1'.repeat(20), []]);
  });

  test.each([true, false])(
    'below QueryDeferred, it comes with the typed hooks, after those outside (transitions: %s)',
    async (useTransitions) => {
      const screens = new Set();
      const Ours = () => `${useSearchParams()[0].get('a')} `;
      const Typed = () => `${useQueryState('a')[0]} `;
      const page = (
        <Profiler id="page" onRender={() => screens.add(document.body.textContent)}>
          <Typed />
          <QueryDeferred children={[<Ours key="ours" />, <Typed key="typed" />]} />
        </Profiler>
      );
      const element = <QueryProvider children={page} />;
      const router = api.createMemoryRouter([{ path: '*', element }]);
      await event(() =>
        render(<api.RouterProvider router={router} useTransitions={useTransitions} />),
      );
      await event(() => router.navigate('?a=1'));
      await event(() => queryStore.write({ a: '2' }));
      expect([...screens]).toEqual([
        'null null null ',
        '1 null null ',
        '1 1 1 ',
        '2 1 1 ',
        '2 2 2 ',
      ]);
    },
  );

  test('has the new value right after a click in a test', async () => {
    const app = await open();
    fireEvent.click(screen.getByRole('button'));
    expect(app.screens).toEqual(['1?a=1']);
  });

  test('is in the DOM when a setter with flushSync returns', async () => {
    const app = await open();
    await event(() => {
      app.set({ a: '1' }, { flushSync: true });
      expect(app.screens).toEqual(['1?a=1']);
    });
    expect(app.screens).toEqual(['1?a=1']);
  });

  test('changes inside a view transition, after the old picture is taken', async () => {
    const app = await open();
    let update;
    document.startViewTransition = (callback) => {
      update = callback;
      return { finished: new Promise(() => {}), skipTransition() {} };
    };
    onTestFinished(() => delete document.startViewTransition);
    await event(() => app.set({ a: '1' }, { viewTransition: true }));
    expect(document.body.textContent).toBe('');
    app.screens.length = 0;
    await event(update);
    expect(app.screens).toEqual(['?a=1', '1?a=1']);
  });
});

describe('a list behind a modal, under <Routes location>', () => {
  async function openModal(List, Inner = 'div') {
    let navigate;
    function App() {
      const location = api.useLocation();
      navigate = () => go('/item/1', { state: { background: location } });
      const go = api.useNavigate();
      return (
        <api.Routes location={location.state?.background ?? location}>
          <api.Route path="list" element={<Inner children={<List />} />} />
        </api.Routes>
      );
    }
    render(
      <api.MemoryRouter initialEntries={['/list?q=tea']}>
        <QueryProvider children={<App />} />
      </api.MemoryRouter>,
    );
    await event(navigate);
    return document.body.textContent;
  }
  const Typed = () => useQueryState('q')[0];

  test('keeps its query in useSearchParams', async () => {
    expect(await openModal(() => useSearchParams()[0].get('q'))).toBe('tea');
  });

  test('keeps its query in a typed hook', async () => {
    expect(await openModal(Typed)).toBe('tea');
  });

  test('has its query after a reload', () => {
    render(
      <api.MemoryRouter initialEntries={['/item/1?q=modal']}>
        <QueryProvider>
          <api.Routes location={{ pathname: '/list', search: '?q=tea', key: 'earlier' }}>
            <api.Route path="list" element={<Typed />} />
          </api.Routes>
        </QueryProvider>
      </api.MemoryRouter>,
    );
    expect(document.body.textContent).toBe('tea');
  });

  test('keeps its query below a second provider', async () => {
    expect(await openModal(Typed, QueryProvider)).toBe('tea');
  });
});

test.each(['BrowserRouter', 'createBrowserRouter'])(
  '%s for a frame has the frame’s query',
  async (name) => {
    startAt('/?q=outer');
    const frame = document.body.appendChild(document.createElement('iframe'));
    onTestFinished(() => frame.remove());
    frame.src = '/inner?q=inner';
    const window = frame.contentWindow;
    const app = {};
    function Page() {
      [app.q, app.setQ] = useQueryState('q');
      app.inParams = useSearchParams()[0].get('q');
      return null;
    }
    const element = <QueryProvider children={<Page />} />;
    if (name === 'BrowserRouter') render(<api.BrowserRouter window={window} children={element} />);
    else {
      const router = api.createBrowserRouter([{ path: '*', element }], { window });
      render(<api.RouterProvider router={router} />);
    }
    await rest();
    const seen = () => [app.q, app.inParams, window.location.search, location.search];
    expect(seen()).toEqual(['inner', 'inner', '?q=inner', '?q=outer']);
    await event(() => app.setQ('tea', { history: 'push' }));
    expect(seen()).toEqual(['tea', 'tea', '?q=tea', '?q=outer']);
    await event(() => window.history.back());
    await until(() => app.q === 'inner');
    expect(seen()).toEqual(['inner', 'inner', '?q=inner', '?q=outer']);
  },
);

test('where a script has removed the history’s methods, hooks read, and a write waits for them', async () => {
  startAt('/?q=tea');
  vi.useFakeTimers();
  const { pushState, replaceState } = history;
  const restore = () => Object.assign(history, { pushState, replaceState });
  onTestFinished(restore);
  Object.assign(history, { pushState: null, replaceState: null });
  const hook = probe(() => useQueryState('q'));
  expect(hook.value).toBe('tea');
  await event(() => hook.set('pot'));
  expect(takeLogs()).toEqual([expect.stringContaining('has removed history.replaceState')]);
  restore();
  await pass(1000);
  expect([hook.value, location.search]).toEqual(['pot', '?q=pot']);
});

describe('TanStack Router', () => {
  async function open(url) {
    startAt(url);
    window.scrollTo = () => {};
    const app = { pushes: new Set() };
    function Page() {
      const [isGuarded, guard] = useState(false);
      tanStack.useBlocker({ shouldBlockFn: () => true, disabled: !isGuarded });
      app.setQ = useQueryState('q')[1];
      app.pushes.add(tanStack.useRouter().history.push);
      useEffect(() => void (app.guard = guard), []);
      return null;
    }
    const component = () => <ours.QueryProvider children={<Page />} />;
    const routeTree = tanStack.createRootRoute({ component });
    app.router = tanStack.createRouter({ routeTree, ...ours.keepQueryText() });
    onTestFinished(() => app.router.history.destroy());
    await event(() => render(<tanStack.RouterProvider router={app.router} />));
    await rest();
    return app;
  }

  test('keepQueryText keeps the text after a navigation was blocked', async () => {
    const query = '?id=12345678901234567890&t=a&t=b';
    const app = await open(`/${query}`);
    await event(() => app.guard(true));
    await event(() => app.router.history.push('/?id=12345678901234567891'));
    await event(() => app.guard(false));
    await event(() => app.router.navigate({ to: '.', search: (old) => ({ ...old, page: 2 }) }));
    expect(location.search).toBe(`${query}&page=2`);
  });

  test('keepQueryText tells apart two IDs that the router rounds to one', async () => {
    const app = await open('/?id=12345678901234567890');
    await event(() => app.router.navigate({ href: '/?id=12345678901234567891' }));
    expect(location.search).toBe('?id=12345678901234567891');
  });

  test('a render always gets the same history.push', async () => {
    const app = await open('/');
    await event(() => app.setQ('tea', { limitUrlUpdates: debounce(10_000) }));
    await event(() => app.guard(true));
    expect(app.pushes.size).toBe(1);
  });
});

test.each([
  ['createBrowserRouter', false, 'tea', ['old', 'tea', 'old', 'tea']],
  ['createMemoryRouter', false, 'tea', ['old', 'tea', 'old', 'tea']],
  ['createBrowserRouter', true, 'old', ['old', 'old']],
])(
  'under %s with shallow: %s, the data is for "%s" after the router’s setter has built on an older render',
  async (create, shallow, loaded, loads) => {
    startAt('/?q=old');
    const options = { initialEntries: ['/?q=old'] };
    const app = { loads: [] };
    function Page() {
      app.setQ = useQueryState('q')[1];
      app.setOwn = api.useSearchParams()[1];
      return <output>{api.useLoaderData()}</output>;
    }
    function loader({ request }) {
      app.loads.push(new URL(request.url).searchParams.get('q'));
      return app.loads.at(-1);
    }
    const { router } = await mountData(Page, { route: { loader }, create, options });
    // Within one `act`, the router arrives at the write, and React has yet to render that.
    await act(async () => {
      const { setOwn } = app;
      await app.setQ('tea', { shallow });
      await vi.waitFor(() => expect(router.state.location.search).toBe('?q=tea'));
      await sleep(0);
      setOwn((old) => ({ ...Object.fromEntries(old), page: '2' }));
    });
    await until(() => router.state.location.search === '?q=tea&page=2');
    expect(screen.getByRole('status').textContent).toBe(loaded);
    expect(app.loads).toEqual(loads);
  },
);

describe.each(['createBrowserRouter', 'createMemoryRouter'])('under %s', (create) => {
  test.each([
    ['the router’s setter', false, ['?page=2', '?page=2&q=tea']],
    ['the router’s setter', true, ['?page=2']],
    ['a link', false, ['?page=2']],
  ])('%s ends a debounce with shallow: %s', async (by, shallow, loads) => {
    const app = { loads: [] };
    function Page() {
      app.setQ = useQueryState('q')[1];
      const [, setOwn] = api.useSearchParams();
      return (
        <>
          <button onClick={() => setOwn({ page: '2' })}>the router’s setter</button>
          <api.Link to="?page=2">a link</api.Link>
        </>
      );
    }
    const loader = ({ request }) => app.loads.push(new URL(request.url).search || '?');
    const { router } = await mountData(Page, { route: { loader }, create });
    await event(() => app.setQ('tea', { shallow, limitUrlUpdates: debounce(10_000) }));
    await event(() => fireEvent.click(screen.getByText(by)));
    const search = by === 'a link' ? '?page=2' : '?page=2&q=tea';
    await until(() => router.state.location.search === search);
    await rest();
    expect(app.loads.slice(app.loads.indexOf('?page=2'))).toEqual(loads);
  });
});
