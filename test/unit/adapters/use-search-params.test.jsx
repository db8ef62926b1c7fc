// One suite for React Router's `useSearchParams` and for ours, and then what only ours does.
import { render } from '@testing-library/react';
import { createContext, useContext, useEffect } from 'react';
import * as api from 'react-router';
import { debounce, queryStore, useQueryState } from 'tracked-params';
import { NuqsAdapter, QueryProvider, useSearchParams } from 'tracked-params/adapters/react-router';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { takeLogs } from '../../support/console.js';
import { back as browserBack, event, probe, startAt } from '../../support/probe.jsx';

const Children = createContext();
const made = [];
afterEach(() => made.splice(0).forEach((router) => router.dispose()));

async function rest() {
  await event();
  await event();
}

function declarative(Router, prepare) {
  return (url, Page) => {
    const props = prepare(url);
    return () => (
      <Router basename="/base" {...props}>
        <Page />
      </Router>
    );
  };
}
function data(create, prepare) {
  return (url, Page, loader) => {
    const routes = [{ path: '*', Component: Page, loader, HydrateFallback: () => null }];
    const router = create(routes, { basename: '/base', ...prepare(url) });
    made.push(router);
    return () => <api.RouterProvider router={router} />;
  };
}
const inUrl = (url) => startAt(`/base${url}`);
const inMemory = (url) => ({ initialEntries: [`/base${url}`] });
const routers = {
  BrowserRouter: declarative(api.BrowserRouter, inUrl),
  HashRouter: declarative(api.HashRouter, (url) => startAt(`/#/base${url}`)),
  MemoryRouter: declarative(api.MemoryRouter, inMemory),
  createBrowserRouter: data(api.createBrowserRouter, inUrl),
  createMemoryRouter: data(api.createMemoryRouter, inMemory),
};

/** Mounts a hook under a router. `app` has what the router's other hooks give. */
async function mount(routerName, url, useHook, { read, loader, Provider = QueryProvider } = {}) {
  const app = {};
  function Watcher() {
    const { pathname, search, hash, state } = api.useLocation();
    const navigate = api.useNavigate();
    const type = api.useNavigationType();
    Object.assign(app, { url: pathname + search + hash, state, type, navigate });
    return null;
  }
  const Page = () => (
    <Provider>
      <Watcher />
      {useContext(Children)}
    </Provider>
  );
  const Router = routers[routerName](url, Page, loader);
  const wrapper = ({ children }) => (
    <Children value={children}>
      <Router />
    </Children>
  );
  const hook = probe(useHook, read ?? String, { wrapper });
  await rest();
  hook.renders = 0;
  async function run(action) {
    await event(action);
    await rest();
  }
  async function back() {
    await (routerName.includes('Memory') ? event(() => app.navigate(-1)) : browserBack());
    await rest();
  }
  return Object.assign(hook, { app, run, back, go: (to) => run(() => app.navigate(to)) });
}

const withKey = (key, value) => (params) => (params.set(key, value), params);

describe.each(Object.keys(routers))('%s', (routerName) => {
  describe.each([
    ['the router’s hook', api.useSearchParams],
    ['our hook', useSearchParams],
  ])('%s', (_, useHook) => {
    const open = (url, defaults, options) =>
      mount(routerName, url, () => useHook(defaults), options);

    test('is a real URLSearchParams', async () => {
      const { value } = await open('/p?a=1&b=t+%C3%A9&a=2&empty');
      const listed = [];
      value.forEach((text, key, own) => listed.push([key, text, own === value]));
      expect({
        isReal: value instanceof URLSearchParams,
        get: [value.get('a'), value.get('b'), value.get('empty'), value.get('constructor')],
        getAll: [value.getAll('a'), value.getAll('none')],
        has: [value.has('empty'), value.has('none'), value.has('a', '2'), value.has('a', '3')],
        listing: [value.size, [...value.keys()].join(), [...value.values()].join(), listed[2]],
        copies: [`${new URLSearchParams(value)}`, `${api.createSearchParams(value)}`],
        object: Object.fromEntries(value),
      }).toEqual({
        isReal: true,
        get: ['1', 't é', '', null],
        getAll: [['1', '2'], []],
        has: [true, false, true, false],
        listing: [4, 'a,b,a,empty', '1,t é,2,', ['a', '2', true]],
        copies: Array(2).fill('a=1&b=t+%C3%A9&a=2&empty='),
        object: { a: '2', b: 't é', empty: '' },
      });
    });

    test.each([
      ['text', '?a=1&b=x y', '?a=1&b=x+y'],
      ['an object', { a: ['1', '2'], b: 'x,y' }, '?a=1&a=2&b=x%2Cy'],
      ['pairs', [['a', '1']], '?a=1'],
      ['URLSearchParams', new URLSearchParams('a=1'), '?a=1'],
      ['nothing', undefined, ''],
      ['an updater', withKey('a', '1'), '?old=1&a=1'],
    ])('setting %s pushes the whole query, without the hash', async (_, next, search) => {
      const hook = await open('/p/q?old=1#top');
      await hook.run(() => hook.set(next));
      expect([hook.app.url, hook.app.type]).toEqual([`/p/q${search}`, 'PUSH']);
      expect(hook.shown).toBe(search.slice(1));
      await hook.back();
      expect([hook.app.url, hook.shown]).toEqual(['/p/q?old=1#top', 'old=1']);
    });

    test('takes the options of navigate', async () => {
      const hook = await open('/');
      await hook.run(() => hook.set({ a: '1' }, { replace: true, state: { from: 'here' } }));
      expect(hook.app).toMatchObject({ url: '/?a=1', type: 'REPLACE', state: { from: 'here' } });
    });

    test('can be changed, and passed to the setter', async () => {
      const hook = await open('/p?b=1&a=1&c=1', undefined, { read: (params) => params.get('a') });
      await hook.go('?c=2&b=1&a=1');
      await hook.run(() => {
        hook.value.delete('b');
        hook.value.append('a', '2');
        hook.set(hook.value);
      });
      expect(hook.app.url).toBe('/p?c=2&a=1&a=2');
      await hook.back();
      expect(String(hook.value)).toBe('c=2&b=1&a=1');
    });

    test('a copy, and the platform, get keys that the component never read', async () => {
      const hook = await open('/p?a=1&b=1', undefined, { read: (params) => params.get('a') });
      await hook.go('?a=1&b=2&c=3');
      expect(URLSearchParams.prototype.toString.call(hook.value)).toBe('a=1&b=2&c=3');
      expect(String(new URLSearchParams(hook.value))).toBe('a=1&b=2&c=3');
    });

    test('one from an earlier render stays as it was', async () => {
      const hook = await open('/p?a=1&b=1', undefined, { read: (params) => params.get('a') });
      const old = hook.value;
      await hook.go('?a=2&b=2');
      expect([String(old), String(hook.value)]).toEqual(['a=1&b=1', 'a=2&b=2']);
    });

    test('keeps its values for the rest of a handler that has called the setter', async () => {
      const hook = await open('/p?token=t', undefined, { read: () => null });
      let token;
      await hook.run(() => {
        const { value } = hook;
        hook.set({});
        token = value.get('token');
      });
      expect([token, hook.app.url]).toEqual(['t', '/p']);
    });

    test('one that was kept before a call of the setter brings its query back', async () => {
      const hook = await open('/p?a=1', undefined, { read: () => null });
      const first = hook.value;
      await hook.run(() => hook.set({ a: '2' }));
      await hook.run(() => hook.set(first));
      expect(hook.app.url).toBe('/p?a=1');
    });

    test('an updater that changes the hook’s own object undoes nobody’s write', async () => {
      const hook = await open('/p', undefined, { read: () => null });
      const setView = (view) => hook.set(() => withKey('view', view)(hook.value));
      await hook.run(() => setView('grid'));
      await hook.go('?view=grid&q=tea');
      await hook.run(() => setView('list'));
      expect(hook.app.url).toBe('/p?view=list&q=tea');
    });

    test('defaults stand in for absent keys, until the setter has changed the query', async () => {
      const read = (params) => params.getAll('tag').join();
      const hook = await open('/p?page=3', { page: '1', tag: ['x', 'y'] }, { read });
      await hook.go('?other=1');
      expect([hook.shown, hook.app.url]).toEqual(['x,y', '/p?other=1']);
      await hook.run(() => hook.set({ other: '2' }));
      expect(hook.shown).toBe('');
      await hook.back();
      expect(String(hook.value)).toBe('other=1');
    });

    test('an updater gets the defaults', async () => {
      const hook = await open('/p?b=2', 'a=1&b=1');
      expect(hook.shown).toBe('b=2&a=1');
      await hook.run(() => hook.set(withKey('c', '3')));
      expect(hook.app.url).toBe('/p?b=2&a=1&c=3');
    });

    test.each(['/', '/p/q', '/p/'])('at %s, its setter keeps the basename, once', async (path) => {
      const hook = await mount(routerName, `${path}?a=1`, () => [
        ...useHook(),
        api.useHref(api.useLocation()),
      ]);
      await hook.run(() => hook.set({ a: '2' }));
      expect(hook.app.url).toBe(`${path}?a=2`);
      expect(hook.result[2]).toMatch(new RegExp(`^#?/base${path.replace(/\/$/, '')}/?\\?a=2$`));
    });

    test.each([
      ['an object', { page: '3' }, '?page=3'],
      ['an updater', withKey('page', '3'), '?q=tea&page=3'],
    ])('under <Routes location>, it reads that location, and sets %s', async (_, next, search) => {
      const Provider = ({ children: [watcher, page] }) => (
        <QueryProvider>
          {watcher}
          <api.Routes location="/list?q=tea">
            <api.Route path="list" element={page} />
          </api.Routes>
        </QueryProvider>
      );
      const hook = await open('/item/1?tab=notes', undefined, { Provider });
      expect(hook.shown).toBe('q=tea');
      await hook.run(() => hook.set(next));
      expect([hook.app.url, hook.shown]).toEqual([`/list${search}`, 'q=tea']);
    });

    test('follows the router to another page, and writes there', async () => {
      const hook = await open('/p?a=1');
      await hook.go('/other?b=1');
      await hook.run(() => hook.set(withKey('c', '1')));
      expect([hook.shown, hook.app.url]).toEqual(['b=1&c=1', '/other?b=1&c=1']);
    });

    test('can be set in an effect of the first render', async () => {
      const hook = await mount(routerName, '/p', function useDefault() {
        const [params, set] = useHook();
        useEffect(() => void (params.has('a') || set('a=1', { replace: true })), [params, set]);
        return params;
      });
      expect([hook.shown, hook.app.url]).toEqual(['a=1', '/p?a=1']);
    });

    test.runIf(routerName.startsWith('create'))('runs the loaders, and waits', async () => {
      let finish;
      const loader = vi.fn(() => null);
      const hook = await open('/p', undefined, { loader });
      loader.mockImplementation(() => new Promise((resolve) => (finish = resolve)));
      await hook.run(() => hook.set({ a: '1' }));
      expect([hook.shown, loader.mock.calls.length]).toEqual(['', 2]);
      await hook.run(() => finish(null));
      expect([hook.shown, loader.mock.calls.length]).toEqual(['a=1', 2]);
    });

    test.runIf(routerName.startsWith('create'))('is stopped by a blocker', async () => {
      let isOn = true;
      const hook = await mount(routerName, '/p', () => (api.useBlocker(() => isOn), useHook()));
      await hook.run(() => hook.set({ a: '1' }));
      expect([hook.shown, hook.app.url]).toEqual(['', '/p']);
      isOn = false;
      await hook.run(() => hook.set(withKey('b', '1')));
      expect(hook.app.url).toBe('/p?b=1');
    });
  });

  describe.each([
    ['QueryProvider', QueryProvider],
    ['NuqsAdapter', NuqsAdapter],
  ])('only ours, under %s', (_, Provider) => {
    const open = (url, useHook = () => useSearchParams(), options) =>
      mount(routerName, url, useHook, { Provider, ...options });

    test.each([
      ['nothing', () => null, [0, 0, 0]],
      ['get', (params) => params.get('a'), [0, 1, 2]],
      ['getAll', (params) => params.getAll('a'), [0, 1, 2]],
      ['has', (params) => params.has('a'), [0, 0, 1]],
      ['has, with a value', (params) => params.has('a', '1'), [0, 1, 2]],
      ['size', (params) => params.size, [1, 2, 3]],
      ['iteration', (params) => [...params], [1, 2, 3]],
      ['forEach', (params) => params.forEach(() => {}), [1, 2, 3]],
      ['toString', String, [1, 2, 3]],
    ])('reading %s renders only for what it read', async (_, read, counts) => {
      const hook = await open('/p?a=1', undefined, { read });
      const { set } = hook;
      const renders = [];
      for (const search of ['?a=1&b=1', '?a=2&b=1', '?b=1']) {
        await hook.go(search);
        renders.push(hook.renders);
      }
      expect(renders).toEqual(counts);
      await hook.go('/other');
      expect(hook.set).toBe(set);
    });

    test('its own setter costs one render, after which it is tracked again', async () => {
      const hook = await open('/p?a=1', undefined, { read: (params) => params.get('a') });
      await hook.run(() => hook.set('a=1&b=1'));
      expect(hook.renders).toBe(1);
      await hook.go('?a=1&b=2');
      expect(hook.renders).toBe(1);
    });

    test('an updater sees earlier calls of the same event, by any hook', async () => {
      const useTwo = () => [null, [useSearchParams()[1], useSearchParams()[1]]];
      const hook = await open('/p?a=0', useTwo, { loader: () => null });
      await hook.run(() => {
        hook.set[0]({ a: '1' });
        hook.set[1](withKey('b', '2'));
        hook.set[0](withKey('c', '3'));
      });
      expect(hook.app.url).toBe('/p?a=1&b=2&c=3');
    });

    test('the setter of a page that the router has left does nothing', async () => {
      const hook = await open('/a?page=3');
      await hook.run(() => {
        hook.app.navigate('/b?id=7');
        hook.set(withKey('q', 'tea'));
      });
      expect(hook.app.url).toBe('/b?id=7');
      expect(takeLogs()).toEqual([expect.stringContaining('"q" was dropped')]);
    });

    const useBoth = () => {
      const [params, set] = useSearchParams();
      return [params, { set, setQ: useQueryState('q')[1] }];
    };

    test('the platform gets our own write to a key that was never read', async () => {
      const hook = await open('/p?a=1', undefined, { read: (params) => params.get('a') });
      await hook.run(() => queryStore.write({ q: 'tea' }));
      expect(URLSearchParams.prototype.toString.call(hook.value)).toBe('a=1&q=tea');
    });

    test.each(['before', 'after'])('a typed write just %s it is kept', async (order) => {
      const hook = await open('/p', useBoth, { loader: () => null });
      const steps = [() => hook.set.setQ('tea'), () => hook.set.set(withKey('a', '1'))];
      await hook.run(() => (order === 'before' ? steps : steps.reverse()).forEach((run) => run()));
      expect(Object.fromEntries(hook.value)).toEqual({ q: 'tea', a: '1' });
    });

    test.each([
      [{}, false],
      [{}, true],
      [{ limitUrlUpdates: debounce(30_000) }, true],
    ])('it removes a key that the router has not heard of: %j, %s', async (options, replace) => {
      const hook = await open('/p?a=1', useBoth);
      await hook.run(() => hook.set.setQ('tea', options));
      expect(hook.shown).toBe('a=1&q=tea');
      await hook.run(() => hook.set.set({ a: '2' }, { replace }));
      expect([hook.shown, hook.app.url]).toEqual(['a=2', '/p?a=2']);
    });

    test.runIf(routerName.startsWith('create'))('a slow load loses no second click', async () => {
      const loader = vi.fn(() => null);
      const hook = await open('/p', undefined, { loader });
      loader.mockImplementationOnce(() => new Promise(() => {}));
      await hook.run(() => hook.set(withKey('a', '1')));
      await hook.run(() => hook.set(withKey('b', '1')));
      expect(hook.app.url).toBe('/p?a=1&b=1');
    });

    test.runIf(routerName.startsWith('create'))('a load that was given up is not', async () => {
      const loader = vi.fn(() => null);
      const hook = await open('/p', undefined, { loader });
      loader.mockImplementationOnce(() => new Promise(() => {}));
      await hook.run(() => hook.set(withKey('a', '1')));
      await hook.go('?link=1');
      await hook.run(() => hook.set(withKey('b', '1')));
      expect(hook.app.url).toBe('/p?link=1&b=1');
    });
  });
});

test.each([
  ['?a=3&b=2', 0],
  ['?a=1&b=2&c=3', 0],
  ['?b=2&a=1', 2],
])('listing params that have followed to %s removes %i keys', async (search, removals) => {
  const hook = await mount('MemoryRouter', '/p?a=1&b=2', useSearchParams, { read() {} });
  await hook.go(search);
  const remove = vi.spyOn(URLSearchParams.prototype, 'delete');
  expect([`?${hook.value}`, remove.mock.calls.length]).toEqual([search, removals]);
  remove.mockRestore();
});

test('without the provider, the error names the fix', () => {
  const Value = () => useSearchParams()[0].get('a');
  expect(() => render(<Value />, { wrapper: api.MemoryRouter })).toThrow(
    /QueryProvider of "tracked-params\/adapters\/react-router" above it. Put one in the root route/,
  );
  takeLogs();
});
