// A file of its own, as two adapters of nuqs on one page disturb each other.
import { act, render, waitFor } from '@testing-library/react';
import { useQueryState } from 'nuqs';
import * as v7 from 'nuqs/adapters/react-router/v7';
import { StrictMode } from 'react';
import * as router from 'react-router';
import { beforeEach, describe, expect, test } from 'vitest';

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
