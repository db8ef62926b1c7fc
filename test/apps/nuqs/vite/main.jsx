import { parseAsInteger, useQueryState } from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/react';
import { NuqsAdapter as RouterAdapter } from 'nuqs/adapters/react-router/v7';
import { startTransition, ViewTransition } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider, useLoaderData } from 'react-router';
import { Screen } from '../screen.jsx';

const qOf = (url) => new URL(url).searchParams.get('q');

function Animated() {
  const [n, setN] = useQueryState('n', parseAsInteger.withDefault(0));
  return (
    <ViewTransition onUpdate={() => void (window.hasAnimated = true)}>
      <button data-testid="animated" onClick={() => startTransition(() => void setN(n + 1))}>
        {n}
      </button>
    </ViewTransition>
  );
}

function routedApp() {
  const Component = () => <Screen loaded={useLoaderData()} />;
  const loader = ({ request }) => qOf(request.url);
  const routes = [{ path: '*', Component, loader, HydrateFallback: () => null }];
  return (
    <RouterAdapter>
      <RouterProvider router={createBrowserRouter(routes)} />
    </RouterAdapter>
  );
}

const plainApp = () => (
  <NuqsAdapter fullPageNavigationOnShallowFalseUpdates>
    <Screen loaded={qOf(location.href)} />
    <Animated />
  </NuqsAdapter>
);

createRoot(document.getElementById('root')).render(
  location.pathname === '/router' ? routedApp() : plainApp(),
);
