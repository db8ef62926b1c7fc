import { act } from '@testing-library/react';
import { MemoryRouter, useLocation, useNavigate, useSearchParams } from 'react-router';
import { expect, test } from 'vitest';
import { useQueryParams, useQueryState } from 'tracked-params';
import { QueryProvider } from 'tracked-params/adapters/react-router';
import { event, probe } from '../../support/probe.jsx';

const wrapper = ({ children }) => (
  <MemoryRouter initialEntries={['/a?q=a']}>
    <QueryProvider>{children}</QueryProvider>
  </MemoryRouter>
);

test.each([
  ['useQueryParams', useQueryParams, { q: 'new' }],
  [
    'useQueryState',
    function useQ() {
      return useQueryState('q');
    },
    'new',
  ],
])(
  'in a layout, the setter of %s keeps its identity and moves to the next page',
  async (_, useHook, update) => {
    const useLayout = () => ({ set: useHook()[1], navigate: useNavigate(), url: useLocation() });
    const layout = probe(useLayout, undefined, { wrapper });
    const { set, navigate } = layout.value;
    await event(() => navigate('/b?q=b'));
    await event(() => set(update));
    expect(layout.value).toMatchObject({ set, url: { pathname: '/b', search: '?q=new' } });
  },
);

test('the router’s setter keeps a write that the router has yet to render', async () => {
  const useBoth = () => ({ ours: useQueryState('q')[1], theirs: useSearchParams() });
  const both = probe(useBoth, undefined, { wrapper });
  const { ours, theirs } = both.value;
  await act(async () => {
    await ours('new');
    theirs[1]((old) => [...old, ['n', '1']]);
  });
  await act(() => new Promise((resolve) => setTimeout(resolve)));
  expect(String(both.value.theirs[0])).toBe('q=new&n=1');
});
