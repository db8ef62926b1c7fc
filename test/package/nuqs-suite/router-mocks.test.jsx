// An app's own tests, with no router, and the hooks of React Router mocked.
import { act, renderHook } from '@testing-library/react';
import { useQueryState } from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/react-router/v7';
import { expect, test, vi } from 'vitest';
import { listed } from './copy.js';

const navigate = vi.hoisted(() => vi.fn());
vi.mock('react-router', async (original) => ({
  ...(await original()),
  useNavigate: () => navigate,
  useSearchParams: () => [new URLSearchParams('q=mocked')],
}));

test('hooks read and write the URL', async () => {
  history.replaceState(null, '', '/?q=tea');
  const { result } = renderHook(() => useQueryState('q'), { wrapper: NuqsAdapter });
  expect(result.current[0]).toBe('tea');
  await act(() => result.current[1]('a', { shallow: false }));
  expect([result.current[0], location.search]).toEqual(['a', '?q=a']);
  expect(navigate).toHaveBeenCalledTimes(listed({ inNuqs: 1, here: 0 }));
});
