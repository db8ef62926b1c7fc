// A file of its own, as two adapters of nuqs on one page disturb each other.
import { act, render, waitFor } from '@testing-library/react';
import { useQueryState } from 'nuqs';
import * as v7 from 'nuqs/adapters/react-router/v7';
import { StrictMode } from 'react';
import * as router from 'react-router';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { listed } from './copy.js';
import { click, expectPage, Item, page, testLinks, url } from './links.jsx';

beforeEach(() => history.replaceState(null, '', '/'));

describe.each(['outside', 'inside'])('%s React Router', (place) => {
  async function mount() {
    const app = { loads: [] };
    function Page() {
      [app.q, app.setQ] = useQueryState('q');
      app.optimistic = v7.useOptimisticSearchParams().get('q');
      app.inRouter = router.useSearchParams()[0].get('q');
      return null;
    }
    const Inside = place === 'inside' ? v7.NuqsAdapter : StrictMode;
    const Outside = place === 'outside' ? v7.NuqsAdapter : StrictMode;
    app.router = router.createBrowserRouter([
      {
        path: ':page?',
        HydrateFallback: () => null,
        loader: ({ request }) => app.loads.push(new URL(request.url).search),
        element: (
          <Inside>
            <Page />
          </Inside>
        ),
      },
    ]);
    await act(async () => {
      render(
        <StrictMode>
          <Outside>
            <router.RouterProvider router={app.router} />
          </Outside>
        </StrictMode>,
      );
    });
    return app;
  }

  test('a shallow write does not navigate, and another loads', async () => {
    const app = await mount();
    await act(() => app.setQ('a'));
    expect([location.search, app.q, app.optimistic, app.inRouter]).toEqual([
      '?q=a',
      'a',
      'a',
      null,
    ]);
    await act(() => app.setQ('b', { shallow: false }));
    await waitFor(() => expect(app.inRouter).toBe('b'));
    expect(app.loads).toEqual(['', '?q=b']);
    app.router.dispose();
  });

  test('it follows links, and writes on the new page', async () => {
    const app = await mount();
    await act(() => app.router.navigate('/next?q=linked'));
    await waitFor(() => expect([app.q, app.optimistic]).toEqual(['linked', 'linked']));
    await act(() => app.setQ('set'));
    expect(location.pathname + location.search).toBe('/next?q=set');
    app.router.dispose();
  });
});

describe('with the router’s own parts', () => {
  function Screen() {
    const [, setSearchParams] = router.useSearchParams();
    return (
      <Item id={router.useParams().id}>
        <router.Link to="?q=link">filter</router.Link>
        <router.Link to="/items/2">next</router.Link>
        <button onClick={() => setSearchParams((old) => (old.set('n', '2'), old))}>set</button>
      </Item>
    );
  }
  function Form() {
    page.result = router.useActionData();
    return (
      <router.Form method="post">
        <button>save</button>
      </router.Form>
    );
  }
  const action = ({ request }) =>
    request.url.includes('leave')
      ? router.redirect('/items/3?q=saved')
      : new URL(request.url).search;
  const adapted = (children) => <v7.NuqsAdapter>{children}</v7.NuqsAdapter>;

  async function openData(at, create = router.createBrowserRouter, options = {}) {
    history.pushState(null, '', at);
    const element = adapted([<Screen key="screen" />, <Form key="form" />]);
    page.router = create([{ path: 'items/:id', element, action }], options);
    onTestFinished(() => page.router.dispose());
    await act(async () => render(<router.RouterProvider router={page.router} />));
  }

  async function openDeclarative(at) {
    history.pushState(null, '', at);
    const routes = (
      <router.Routes>
        <router.Route path="items/:id" element={<Screen />} />
      </router.Routes>
    );
    await act(async () => render(adapted(<router.BrowserRouter>{routes}</router.BrowserRouter>)));
  }

  describe('a data router', () =>
    testLinks((at) => openData(at, undefined, { basename: '/app' }), '/app'));
  describe('a declarative router', () => testLinks(openDeclarative));

  test('the router’s setter, after a shallow write', async () => {
    await openData('/items/1');
    await act(() => page.setQ('tea'));
    await click('set');
    await expectPage(
      '1',
      ...listed({ inNuqs: [null, '/items/1?n=2'], here: ['tea', '/items/1?n=2&q=tea'] }),
    );
  });

  test('an action, after a shallow write', async () => {
    await openData('/items/1');
    await act(() => page.setQ('tea'));
    await click('save');
    const search = listed({ inNuqs: '', here: '?q=tea' });
    await waitFor(() => expect([page.result, url()]).toEqual([search, `/items/1${search}`]));
    await act(() => page.setQ('mint'));
    expect(page.result).toBe(search);
  });

  test('hooks follow an action’s redirect', async () => {
    await openData('/items/1?q=leave');
    await click('save');
    await expectPage('3', 'saved', '/items/3?q=saved');
  });

  test('a hash router', async () => {
    await openData('/?q=outer#/items/1?q=inner', router.createHashRouter);
    const first = page.q;
    await act(() => page.setQ('set'));
    expect([first, url()]).toEqual(
      listed({
        inNuqs: ['outer', '/?q=set#/items/1?q=inner'],
        here: ['inner', '/?q=outer#/items/1?q=set'],
      }),
    );
  });

  test('a memory router', async () => {
    const initialEntries = ['/items/1?q=inner'];
    await openData('/?q=outer', router.createMemoryRouter, { initialEntries });
    const first = page.q;
    await act(() => page.setQ('set'));
    expect([first, page.q, url()]).toEqual(
      listed({ inNuqs: ['outer', 'set', '/?q=set'], here: ['inner', 'set', '/?q=outer'] }),
    );
  });
});
