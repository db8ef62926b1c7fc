import { act, render } from '@testing-library/react';
import { useEffect } from 'react';
import { createBrowserRouter, RouterProvider, useLocation, useSubmit } from 'react-router';
import { expect, test, vi } from 'vitest';
import { useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { startAt } from '../../support/probe.jsx';

test('a write outlives a form that has not rendered since before the adapter connected', async () => {
  startAt('/a');
  const first = {};
  function Page() {
    const [q, setQ] = useQueryState('q');
    const submit = useSubmit();
    useEffect(() => void (first.page ??= { setQ, submit }));
    return `${q} ${useLocation().search}`;
  }
  const action = vi.fn(() => null);
  const element = (
    <QueryProvider>
      <Page />
    </QueryProvider>
  );
  const router = createBrowserRouter([{ path: '/a', element, action }]);
  const { container } = render(<RouterProvider router={router} />);

  // Inside `act`, the router gets the write, and React has yet to render that.
  await act(async () => {
    await first.page.setQ('tea');
    await vi.waitFor(() => expect(router.state.location.search).toBe('?q=tea'));
    await first.page.submit({}, { method: 'post', action: '/a', encType: 'application/json' });
  });

  expect(action).toHaveBeenCalledOnce();
  expect(location.search).toBe('?q=tea');
  await act(() => vi.waitFor(() => expect(router.state.location.search).toBe('?q=tea')));
  expect(container.textContent).toBe('tea ?q=tea');
  router.dispose();
});
