// Ways for a hook to go stale, each by itself. They run without `act`, which would merge commits.
import { pause, simulateEachTest, until, work } from '../../support/simulated-time.js';
import React, { memo, Suspense, useEffect, useLayoutEffect, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as api from 'tracked-params';
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { takeLogs } from '../../support/console.js';
import { reactVersion, startAt } from '../../support/probe.jsx';

const { QueryDeferred, queryStore, useQueryState } = api;
const schema = { q: api.parseAsString.withDefault(''), sortBy: api.parseAsString.withDefault('') };

const expectText = (text) => until(() => expect(document.body.textContent).toBe(text));

const Q = memo(() => useQueryState('q')[0]);

describe.runIf(reactVersion >= 18)('from React 18', async () => {
  const CLIENT = 'react-dom/client';
  const dom = reactVersion >= 18 && (await import(/* @vite-ignore */ CLIENT));
  const rr = dom && (await import('react-router'));
  const { QueryProvider, useSearchParams } =
    dom && (await import('tracked-params/adapters/react-router'));
  let root;

  const newContainer = () => document.body.appendChild(document.createElement('div'));
  const show = (element) => (root = dom.createRoot(newContainer())).render(element);

  function showRoutes(children, props, layout) {
    const element = (
      <QueryProvider {...props}>
        {layout}
        <rr.Outlet />
      </QueryProvider>
    );
    const router = rr.createBrowserRouter([{ element, children, hydrateFallbackElement: <i /> }]);
    onTestFinished(() => router.dispose());
    show(<rr.RouterProvider router={router} />);
    return router;
  }

  simulateEachTest();
  beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));
  afterEach(() => {
    root.unmount();
    document.body.replaceChildren();
  });

  // React gives transitions their priorities in turn. Where a new round starts between two links,
  // it drops the first one's render, and there is no race. That cannot happen twice in a row.
  async function untilRaced(play) {
    const start = location.href;
    const result = await play();
    if (result.didFirstCommit) return result;
    root.unmount();
    startAt(start);
    return play();
  }

  async function leaveHeavyPageWhileItRenders() {
    const seen = new Set();
    const app = {};
    function Slow() {
      app.onRender?.();
      work(8);
    }
    function Heavy() {
      const [q, setQ] = useQueryState('q');
      useLayoutEffect(() => void seen.add(q));
      useEffect(() => void setQ('written'), [setQ]);
      return [<Slow key="1" />, <Slow key="2" />, `heavy ${q}`];
    }
    const router = showRoutes([
      { index: true, element: 'home' },
      { path: 'heavy', element: <Heavy /> },
      { path: 'second', element: <Q /> },
    ]);
    await expectText('home');
    const rendering = new Promise((resolve) => (app.onRender = resolve));
    router.navigate('/heavy?q=mine');
    await rendering;
    await router.navigate('/second?q=theirs');
    await expectText('theirs');
    await pause(20);
    return { seen, didFirstCommit: seen.size > 0 };
  }

  test('a page that commits after a second link has the URL that it was rendered for', async () => {
    const { seen } = await untilRaced(leaveHeavyPageWhileItRenders);
    expect([seen.has('mine'), seen.has('theirs'), location.search]).toEqual([
      true,
      false,
      '?q=theirs',
    ]);
    expect(takeLogs()).toEqual([expect.stringMatching('has left its page, /heavy')]);
  });

  /** Follows a link to each of two queries, the second while React renders the first. */
  async function followLinks(useRest, searches) {
    const app = { commits: new Set(), searches: new Set() };
    function Slow() {
      const { search } = rr.useLocation();
      useLayoutEffect(() => void app.searches.add(search));
      app.go = rr.useNavigate();
      app.onRender?.();
      work(8);
      return <i>{useRest(search)}</i>;
    }
    show(
      <React.Profiler id="app" onRender={() => app.commits.add(document.body.textContent)}>
        <rr.BrowserRouter>
          <QueryProvider>
            <Param />
            <Slow />
          </QueryProvider>
        </rr.BrowserRouter>
      </React.Profiler>,
    );
    await pause(20);
    const rendering = new Promise((resolve) => (app.onRender = resolve));
    app.go(searches[0]);
    await rendering;
    app.go(searches[1]);
    await pause(100);
    return { commits: [...app.commits], didFirstCommit: app.searches.has(searches[0]) };
  }

  async function raceLinks(useRest, searches) {
    const { commits } = await untilRaced(() => followLinks(useRest, searches));
    return commits;
  }

  test('useSearchParams stays with useLocation when a link undoes one that is rendering', async () => {
    startAt('/?q=old');
    const commits = await raceLinks((search) => search, ['?q=new', '?q=old']);
    expect(commits).toEqual(['old?q=old', 'new?q=new']);
  });

  test('a useSearchParams that mounts with one navigation is part of the next', async () => {
    const commits = await raceLinks((search) => search && <Param />, ['?q=a', '?q=b']);
    expect(commits).toEqual(['', 'aa', 'bb']);
  });

  test('a useSearchParams that mounts between two navigations is part of the second', async () => {
    function useLateParam(search) {
      const [isShown, setShown] = useState(false);
      useLayoutEffect(() => setShown(!!search), [search]);
      return isShown && <Param />;
    }
    expect(await raceLinks(useLateParam, ['?q=a', '?q=b'])).toEqual(['', 'a', 'aa', 'bb']);
  });

  function Suspending({ app, children }) {
    const [isOn, setOn] = useState(false);
    app.suspend = setOn;
    const Suspend = () => {
      throw new Promise(() => {});
    };
    return (
      <Suspense fallback={<i />}>
        {isOn && <Suspend />}
        <Suspense>
          <p>{children}</p>
        </Suspense>
      </Suspense>
    );
  }

  const Param = memo(() => useSearchParams()[0].get('q'));

  test.each([
    ['useSearchParams', <Param key="it" />],
    ['a deferred hook', <QueryDeferred key="it" children={<Q />} />],
    ['a hook', <Q key="it" />],
  ])('%s follows writes and pages while Suspense hides it', async (_, child) => {
    startAt('/?q=old');
    const app = {};
    const router = showRoutes(
      [{ path: ':page?', element: null }],
      {},
      <Suspending app={app} children={child} />,
    );
    await expectText('old');
    for (const [q, change] of [
      ['written', () => queryStore.write({ q: 'written' })],
      ['linked', () => router.navigate('/next?q=linked')],
    ]) {
      app.suspend(true);
      await until(() => expect(document.querySelector('i')).not.toBe(null));
      await change();
      await pause(20);
      app.suspend(false);
      await expectText(q);
    }
  });

  test('two hooks on a key with a capital both follow a link after hydration', async () => {
    startAt('/?sortBy=name');
    const Settled = () => api.useSettled(schema)[0].sortBy;
    const Plain = () => api.useQueryStates(schema)[0].sortBy;
    const element = (
      <api.QueryProvider serverSearch="?sortBy=name">
        <Settled />
        <Plain />
      </api.QueryProvider>
    );
    const container = Object.assign(newContainer(), { innerHTML: renderToString(element) });
    root = dom.hydrateRoot(container, element);
    await pause(20);
    history.pushState(null, '', '?sortBy=price');
    await expectText('priceprice');
    takeLogs();
  });

  test.runIf(reactVersion >= 19)(
    'deferred content follows while an async action runs',
    async () => {
      const app = {};
      function Form() {
        const [isPending, start] = React.useTransition();
        app.start = start;
        return [
          isPending ? 'saving ' : 'idle ',
          <QueryDeferred
            key="it"
            wrap={(content, isBehind) => (
              <>
                {isBehind && 'behind '}
                {content}
              </>
            )}
          >
            <Q />
          </QueryDeferred>,
        ];
      }
      show(<Form />);
      await expectText('idle ');
      app.start(() => new Promise((resolve) => (app.end = resolve)));
      for (const q of ['t', 'tea']) {
        queryStore.write({ q });
        await expectText(`saving ${q}`);
      }
      app.end();
      await expectText('idle tea');
    },
  );

  describe.runIf(React.Activity).each([
    ['around', (tab, content) => <QueryDeferred>{tab(content)}</QueryDeferred>],
    ['inside', (tab, content) => tab(<QueryDeferred>{content}</QueryDeferred>)],
    ['nowhere near', (tab, content) => tab(content)],
  ])('with QueryDeferred %s an Activity', (_, arrange) => {
    test.each(['visible', 'hidden'])(
      'a tab that starts %s fetches only with the new value',
      async (first) => {
        startAt('/?q=old');
        const app = { fetched: [] };
        function Tab() {
          const [q] = useQueryState('q');
          useEffect(() => void app.fetched.push(q), [q]);
          return <p>{q}</p>;
        }
        function Hiding({ children }) {
          const [mode, setMode] = useState(first);
          app.setMode = setMode;
          return <React.Activity mode={mode}>{children}</React.Activity>;
        }
        show(arrange((content) => <Hiding>{content}</Hiding>, <Tab />));
        await expectText('old');
        app.setMode('hidden');
        await until(() => expect(document.querySelector('p').style.display).toBe('none'));
        await pause(20);
        app.fetched.length = 0;
        queryStore.write({ q: 'new' });
        await expectText('new');
        app.setMode('visible');
        await until(() => expect(app.fetched).toEqual(['new']));
      },
    );
  });

  test('with notifyRouter off, useSearchParams keeps a write made while Back loads', async () => {
    startAt('/?q=1');
    const app = { load: () => null };
    const route = { index: true, loader: () => app.load(), element: <Param /> };
    const router = showRoutes([route], { notifyRouter: false });
    await expectText('1');
    await router.navigate('/?q=2');
    await expectText('2');
    app.load = () => new Promise((resolve) => (app.end = resolve));
    history.back();
    await until(() => expect(app.end).toBeDefined());
    queryStore.write({ q: '9' });
    await expectText('9');
    app.end(null);
    await until(() => expect(router.state.navigation.state).toBe('idle'));
    await pause(50);
    expect([document.body.textContent, location.search]).toEqual(['9', '?q=9']);
  });

  test('with notifyRouter off, useSearchParams has a write made while its page renders', async () => {
    const app = {};
    function Slow() {
      app.onRender?.();
      work(8);
    }
    const routes = [
      { index: true, element: 'home' },
      { path: 'next', element: [<Slow key="slow" />, <Param key="param" />] },
    ];
    const router = showRoutes(routes, { notifyRouter: false });
    await expectText('home');
    const rendering = new Promise((resolve) => (app.onRender = resolve));
    router.navigate('/next?q=linked');
    await rendering;
    queryStore.write({ q: 'written' });
    await expectText('written');
    expect(location.pathname + location.search).toBe('/next?q=written');
  });

  test('useRemembered that mounts later below the boundary starts with the saved values', async () => {
    const storage = { getItem: () => '?q=saved', setItem() {} };
    const seen = [];
    const app = {};
    function Late() {
      api.useRemembered(schema, { name: 'it', storage });
      const [q] = useQueryState('q');
      useLayoutEffect(() => void seen.push(q), [q]);
      return q;
    }
    function Later() {
      const [isShown, setShown] = useState(false);
      app.setShown = setShown;
      return isShown ? <Late /> : 'not yet';
    }
    show(
      <QueryDeferred>
        <Q />
        <Later />
      </QueryDeferred>,
    );
    await expectText('not yet');
    await pause(20);
    app.setShown(true);
    await expectText('savedsaved');
    expect(seen).toEqual(['saved']);
  });

  test.each([
    ['an effect', useEffect],
    ['a layout effect', useLayoutEffect],
  ])(
    'a deferred hook agrees with the others when %s beside it writes on mount',
    async (_, useIt) => {
      startAt('/?q=old');
      const app = { commits: new Set() };
      function Writer() {
        useIt(() => queryStore.write({ q: 'new' }), []);
      }
      function Later() {
        const [isShown, setShown] = useState(false);
        app.setShown = setShown;
        return isShown && [<Writer key="writer" />, <Q key="q" />];
      }
      show(
        <React.Profiler id="app" onRender={() => app.commits.add(document.body.textContent)}>
          <QueryDeferred>
            <Q />
            <Later />
          </QueryDeferred>
        </React.Profiler>,
      );
      await pause(20);
      app.setShown(true);
      await expectText('newnew');
      expect([...app.commits]).toEqual(['old', 'oldold', 'newnew']);
    },
  );

  test('useSettled that mounts during a deferred change has no value that is still debounced', async () => {
    startAt('/?q=old');
    const seen = [];
    const app = {};
    function Late() {
      const [{ q }] = api.useSettled(schema);
      useLayoutEffect(() => void seen.push(q), [q]);
    }
    function Later() {
      const [isShown, setShown] = useState(false);
      app.setShown = setShown;
      return isShown && <Late />;
    }
    show(
      <QueryDeferred>
        <Q />
        <Later />
      </QueryDeferred>,
    );
    const type = (q) => queryStore.write(schema, { q }, { limitUrlUpdates: api.debounce(300) });
    await expectText('old');
    type('t');
    await expectText('t');
    type('te');
    app.setShown(true);
    await pause(500);
    expect(seen).toEqual(['old', 'te']);
  });

  test('a key that a child first reads during a deferred change follows in the next commit', async () => {
    startAt('/?q=old');
    const commits = new Set();
    function Child({ values }) {
      const [q] = useQueryState('q');
      return q === 'old' ? q : `${q} ${values.q}`;
    }
    const Parent = () => <Child values={api.useQueryStates(schema)[0]} />;
    show(
      <React.Profiler id="app" onRender={() => commits.add(document.body.textContent)}>
        <QueryDeferred children={<Parent />} />
      </React.Profiler>,
    );
    await pause(20);
    queryStore.write({ q: 'new' });
    await pause(20);
    expect([...commits]).toEqual(['old', 'new old', 'new new']);
  });

  test('a boundary is behind while one inside it is', async () => {
    const app = {};
    const loading = new Promise((resolve) => (app.end = resolve)).then(() => (app.isLoaded = true));
    function Rows() {
      const [q] = useQueryState('q');
      if (q && !app.isLoaded) throw loading;
      return q;
    }
    const named = (name) => (content, isBehind) => (
      <>
        {`${name}:${isBehind} `}
        {content}
      </>
    );
    show(
      <QueryDeferred wrap={named('outer')}>
        <QueryDeferred wrap={named('inner')}>
          <Suspense children={<Rows />} />
        </QueryDeferred>
      </QueryDeferred>,
    );
    await expectText('outer:false inner:false ');
    await pause(20);
    queryStore.write({ q: 'tea' });
    await expectText('outer:true inner:true ');
    app.end();
    await expectText('outer:false inner:false tea');
  });

  test('useDerived in a layout lets go of the results of earlier pages', async () => {
    const results = [];
    const derive = ({ q }) => results.at(results.push(new WeakRef({ q })) - 1).deref();
    const Layout = () => api.useDerived(schema, derive).q;
    const router = showRoutes([{ path: ':page?', element: null }], {}, <Layout />);
    await until(() => expect(results).not.toEqual([]));
    for (let page = 0; page < 20; page++) {
      await router.navigate(`/${page}?q=${page}`);
      await expectText(`${page}`);
    }
    setFlagsFromString('--expose-gc');
    await pause(20);
    runInNewContext('gc')();
    // React keeps the render before the last, too.
    expect(results.filter((result) => result.deref()).length).toBeLessThan(5);
  });
});
