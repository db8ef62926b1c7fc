import * as tanStack from '@tanstack/react-router';
import { act, render, waitFor } from '@testing-library/react';
import { NuqsAdapter } from 'nuqs/adapters/tanstack-router';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listed } from './copy.js';
import { click, expectPage, Item, page, testLinks, url } from './links.jsx';

const { Link } = tanStack;
window.scrollTo = () => {};

const Screen = () => (
  <Item id={tanStack.useParams({ strict: false }).id}>
    <Link to="." search={{ q: 'link' }} children="filter" />
    <Link to="/items/$id" params={{ id: '2' }} children="next" />
    <Link to="." search={(old) => ({ ...old, n: 2 })} children="more" />
  </Item>
);

async function open(at, routerOptions, routeOptions) {
  history.pushState(null, '', at);
  const root = tanStack.createRootRoute({
    component: () => <NuqsAdapter children={<tanStack.Outlet />} />,
  });
  const item = tanStack.createRoute({
    getParentRoute: () => root,
    path: 'items/$id',
    component: Screen,
    ...routeOptions,
  });
  page.router = tanStack.createRouter({ routeTree: root.addChildren([item]), ...routerOptions });
  onTestFinished(page.router.history.destroy);
  await act(async () => render(<tanStack.RouterProvider router={page.router} />));
}

describe('at the root', () => testLinks(open));
describe('under a base path', () => testLinks((at) => open(at, { basepath: '/app' }), '/app'));

test('a link that builds on the query keeps a write', async () => {
  await open('/items/1');
  await act(() => page.setQ('tea'));
  await click('more');
  await expectPage('1', 'tea', '/items/1?q=tea&n=2');
});

test('a write runs a loader that depends on its key', async () => {
  const loads = [];
  const loaderDeps = ({ search }) => ({ q: search.q });
  await open('/items/1', {}, { loaderDeps, loader: ({ deps }) => void loads.push(deps.q) });
  await act(() => page.setQ('tea'));
  await waitFor(() => expect(loads).toEqual([undefined, 'tea']));
});

test('hooks read a default of validateSearch', async () => {
  await open('/items/1', {}, { validateSearch: ({ q = 'all' }) => ({ q }) });
  await expectPage('1', 'all', '/items/1?q=all');
});

test('a search middleware that strips a default', async () => {
  await open(
    '/items/1?q=a',
    {},
    { search: { middlewares: [tanStack.stripSearchParams({ q: 'all' })] } },
  );
  await act(() => page.setQ('all'));
  await expectPage('1', 'all', '/items/1?q=all');
});

test('a search middleware that retains a key', async () => {
  await open('/items/1?q=a', {}, { search: { middlewares: [tanStack.retainSearchParams(['q'])] } });
  await act(() => page.setQ('b'));
  await click('next');
  const q = listed({ inNuqs: 'b?q=a', here: 'b' });
  await expectPage('2', q, `/items/2?q=${encodeURIComponent(q)}`);
});

test('hooks follow a redirect', async () => {
  function beforeLoad({ params }) {
    if (params.id === '2') throw tanStack.redirect({ to: '/items/3', search: { q: 'moved' } });
  }
  await open('/items/1', {}, { beforeLoad });
  await click('next');
  await expectPage('3', 'moved', '/items/3?q=moved');
});

test('under a rewrite that adds a key', async () => {
  const rewrite = {
    input: ({ url }) =>
      url.pathname === '/teas' ? new URL(`/items/1?id=9&${url.searchParams}`, url) : url,
    output({ url }) {
      if (url.pathname !== '/items/1') return url;
      url.pathname = '/teas';
      url.searchParams.delete('id');
      return url;
    },
  };
  await open('/teas?q=a', { rewrite });
  expect([page.idKey, page.q]).toEqual(['9', 'a']);
  await act(() => page.setQ('b'));
  await expectPage('1', 'b', '/teas?q=b');
});

test('a memory history', async () => {
  await open('/', { history: tanStack.createMemoryHistory({ initialEntries: ['/items/1?q=a'] }) });
  expect(page.q).toBe('a');
  await act(() => page.setQ('b'));
  await waitFor(() =>
    expect([page.router.state.location.href, url()]).toEqual(['/items/1?q=b', '/']),
  );
});
