// @vitest-environment node
import * as api from '@react-navigation/core';
import { act } from 'react';
import { create } from 'react-test-renderer';
import { expect, test, vi } from 'vitest';
import { parseAsInteger, useQueryParams, useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-navigation';

function StackView(props) {
  const { state, descriptors, NavigationContent } = api.useNavigationBuilder(
    api.StackRouter,
    props,
  );
  const screens = state.routes.map(({ key }) => descriptors[key].render());
  return <NavigationContent>{screens}</NavigationContent>;
}
const Stack = api.createNavigatorFactory(StackView)();

test('each screen reads and writes its own params, with no window', async () => {
  expect([typeof window, typeof history]).toEqual(['undefined', 'undefined']);
  // As in React Native's own tests. It spares the renderer's notice that it is deprecated.
  vi.stubGlobal('IS_REACT_NATIVE_TEST_ENVIRONMENT', true);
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
        <Stack.Navigator screenLayout={({ children }) => <QueryProvider>{children}</QueryProvider>}>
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
