// @vitest-environment node
import * as api from '@react-navigation/core';
import { act } from 'react';
import { create } from 'react-test-renderer';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseAsInteger, useQueryParams, useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-navigation';
import { takeLogs } from '../../support/console.js';

/** Like the native ones, it keeps all its screens mounted, those that are preloaded too. */
const navigatorOn = (router) =>
  api.createNavigatorFactory(function View(props) {
    const { state, descriptors, describe, NavigationContent } = api.useNavigationBuilder(
      router,
      props,
    );
    const screens = [...state.routes, ...(state.preloadedRoutes ?? [])].map((route) =>
      (descriptors[route.key] ?? describe(route, true)).render(),
    );
    return <NavigationContent>{screens}</NavigationContent>;
  })();
const Stack = navigatorOn(api.StackRouter);
const Tabs = navigatorOn(api.TabRouter);

const screenLayout = ({ children }) => <QueryProvider>{children}</QueryProvider>;

// As in React Native's own tests. It spares the renderer's notice that it is deprecated.
vi.stubGlobal('IS_REACT_NATIVE_TEST_ENVIRONMENT', true);

/** Mounts a stack that starts at an empty screen, and has another called `main`. */
async function mountStack(main) {
  const container = api.createNavigationContainerRef();
  let app;
  await act(async () => {
    app = create(
      <api.BaseNavigationContainer ref={container}>
        <Stack.Navigator screenLayout={screenLayout}>
          <Stack.Screen name="start">{() => null}</Stack.Screen>
          <Stack.Screen name="main" component={main} />
        </Stack.Navigator>
      </api.BaseNavigationContainer>,
    );
  });
  onTestFinished(() => act(async () => app.unmount()));
  return container;
}

test('each screen reads and writes its own params, with no window', async () => {
  expect([typeof window, typeof history]).toEqual(['undefined', 'undefined']);
  const container = api.createNavigationContainerRef();
  const setters = [];
  function Item() {
    const [id, setId] = useQueryState('id', parseAsInteger);
    const [params] = useQueryParams();
    if (!setters.includes(setId)) setters.push(setId);
    return `${id}:${params.tag.join('+')}${params.user}`;
  }
  const user = { name: 'Ada' };
  const routes = [{ name: 'item', params: { id: 1, tag: ['a', 'b'], user } }];
  let app;
  await act(async () => {
    app = create(
      <api.BaseNavigationContainer ref={container} initialState={{ routes }}>
        <Stack.Navigator screenLayout={screenLayout}>
          <Stack.Screen name="item" component={Item} />
        </Stack.Navigator>
      </api.BaseNavigationContainer>,
    );
  });

  await act(async () => container.dispatch(api.StackActions.push('item', { id: 2 })));
  expect(app.toJSON()).toEqual(['1:a+b', '2:']);
  await act(async () => void setters[0]((id) => id + 10));
  expect(app.toJSON()).toEqual(['11:a+b', '2:']);
  expect(container.getRootState().routes.map((route) => route.params)).toEqual([
    { id: '11', tag: ['a', 'b'], user },
    { id: 2 },
  ]);
  await act(async () => app.unmount());
});

const search = {};
function Search() {
  [search.q, search.setQ] = useQueryState('q');
  return null;
}

test('a preloaded screen’s writes land, from before it is shown and from after', async () => {
  const container = await mountStack(Search);
  await act(async () => container.preload('main', { q: 'given' }));
  expect(search.q).toBe('given');
  await act(async () => void search.setQ('early'));
  await act(async () => container.navigate('main', { q: 'given' }));
  expect([search.q, container.getCurrentRoute().params]).toEqual(['early', { q: 'early' }]);
  await act(async () => void search.setQ('late'));
  expect([search.q, container.getCurrentRoute().params]).toEqual(['late', { q: 'late' }]);
});

test('a write from a screen that has left the stack says so', async () => {
  const container = await mountStack(Search);
  await act(async () => container.navigate('main'));
  await act(async () => container.goBack());
  await act(async () => void search.setQ('late'));
  expect(takeLogs()).toEqual([expect.stringMatching(/"q" was dropped.* left its screen/)]);
});

test.each([
  ['a screen', { screen: 'home', params: { id: 1 } }],
  ['a state', { state: { routes: [{ name: 'home' }] } }],
])('tabs that were opened at %s stay where they are for a write', async (_, params) => {
  for (const layout of [undefined, screenLayout]) {
    const container = await mountStack(() => (
      <Tabs.Navigator screenLayout={layout}>
        <Tabs.Screen name="home">{() => null}</Tabs.Screen>
        <Tabs.Screen name="search" component={Search} />
      </Tabs.Navigator>
    ));
    await act(async () => container.navigate('main', params));
    await act(async () => container.navigate('search'));
    await act(async () => void search.setQ('tea'));
    const tab = container.getCurrentRoute();
    expect([tab.name, search.q]).toEqual(['search', 'tea']);
    // With a provider of its own, the tab has the params. Otherwise all tabs share the stack's.
    const owner = layout ? tab : container.getRootState().routes[1];
    expect(owner.params.q).toBe('tea');
  }
});
