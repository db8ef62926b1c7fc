import * as api from '@react-navigation/core';
import { QueryProvider } from 'tracked-params/adapters/react-navigation';
import { pages } from '../../kit/load.js';
import { Header, Optional, Screen } from '../../kit/screen.jsx';

// Like a native stack, it keeps the screens below the top one mounted.
function StackView(props) {
  const { state, descriptors, NavigationContent, render } = api.useNavigationBuilder(
    api.StackRouter,
    props,
  );
  const screens = state.routes.map(({ key }, index) => (
    <div key={key} hidden={index !== state.index}>
      {descriptors[key].render()}
    </div>
  ));
  // Version 8 has a function in place of the component.
  return NavigationContent ? <NavigationContent>{screens}</NavigationContent> : render(screens);
}
const Stack = api.createNavigatorFactory(StackView)();
const container = api.createNavigationContainerRef();

function toRoute(url) {
  const [path, search] = url.split('?');
  return { name: path.slice(1), params: Object.fromEntries(new URLSearchParams(search)) };
}

const router = {
  push: (to) => container.dispatch(api.StackActions.push(...Object.values(toRoute(to)))),
  go: () => container.goBack(),
  set: (key, value) => container.dispatch(api.CommonActions.setParams({ [key]: value })),
  url() {
    const { name, params = {} } = container.getCurrentRoute();
    const search = new URLSearchParams(
      Object.entries(params).filter(([, value]) => value !== undefined),
    );
    return `/${name}${search.size ? '?' : ''}${search}`;
  },
};

function useRouter() {
  const route = api.useRoute();
  const navigation = api.useNavigation();
  return {
    ...router,
    get: (key) => route.params?.[key],
    replace(to) {
      const { name, params } = toRoute(to);
      if (name === route.name) navigation.replaceParams(params);
      // Later, as StrictMode makes a new navigator forget an action from a mount effect.
      else queueMicrotask(() => navigation.isFocused() && navigation.replace(name, params));
    },
  };
}

function Page({ route }) {
  return (
    <>
      <Header />
      <Screen page={route.name} useRouter={useRouter} isFocused={api.useIsFocused()} />
    </>
  );
}

// React Navigation 6 has no `screenLayout`.
const [screenLayout, component] = import.meta.env.IS_OLDEST
  ? [
      undefined,
      (props) => (
        <Optional provider={QueryProvider}>
          <Page {...props} />
        </Optional>
      ),
    ]
  : [({ children }) => <Optional provider={QueryProvider}>{children}</Optional>, Page];

export const createApp = ({ start }) => (
  <api.BaseNavigationContainer ref={container} initialState={{ routes: [toRoute(start)] }}>
    <Stack.Navigator screenLayout={screenLayout}>
      {pages.map((page) => (
        <Stack.Screen key={page} name={page} component={component} />
      ))}
    </Stack.Navigator>
  </api.BaseNavigationContainer>
);
