import { configureStore, createSlice } from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query/react';
import { waitFor } from '@testing-library/react';
import { produce } from 'immer';
import { useEffect } from 'react';
import { Provider } from 'react-redux';
import { describe, expect, test } from 'vitest';
import {
  parseAsArrayOf,
  parseAsInteger,
  parseAsString,
  useQueryParams,
  useQueryStates,
  useUrlState,
} from 'tracked-params';
import { event, probe, startAt } from '../../support/probe.jsx';

const schema = { page: parseAsInteger, tags: parseAsArrayOf(parseAsString).withDefault([]) };

describe.each(
  Object.entries({
    useQueryParams: function usePage() {
      const [params, set] = useQueryParams();
      return [params, (page) => set({ page })];
    },
    useQueryStates: function usePage() {
      const [values, set] = useQueryStates(schema);
      return [values, (page) => set({ page })];
    },
    useUrlState: function usePage() {
      const { urlState, setUrl } = useUrlState({ page: 0, tags: [] });
      return [urlState, (page) => setUrl({ page })];
    },
  }),
)('the values of %s', (_, usePage) => {
  test('can be kept in immer state, and changed there', async () => {
    startAt('?page=1');
    const hook = probe(usePage, () => {});
    const state = produce({}, (draft) => void (draft.filters = hook.value));
    const next = produce(state, (draft) => void (draft.filters.page = 9));
    await event(() => hook.set(2));
    expect([state.filters.page, next.filters.page, hook.value.page].map(Number)).toEqual([1, 9, 2]);
    expect(Object.isFrozen(schema.tags.defaultValue)).toBe(false);
  });

  test('can be dispatched to a Redux Toolkit store', async () => {
    startAt('?page=1');
    const { reducer, actions } = createSlice({
      name: 'seen',
      initialState: [],
      reducers: { add: (seen, { payload }) => void seen.push(payload) },
    });
    const store = configureStore({ reducer });
    const hook = probe(() => {
      const [values, set] = usePage();
      useEffect(() => void store.dispatch(actions.add(values)), [values]);
      return [null, set];
    });
    await event(() => hook.set(2));
    expect(store.getState().map(({ page }) => Number(page))).toEqual([1, 2]);
  });

  test('can be the argument of an RTK Query', async () => {
    startAt('?page=1');
    const requests = [];
    const api = createApi({
      baseQuery: ({ page }) => (requests.push(Number(page)), { data: `page ${page}` }),
      endpoints: (build) => ({ list: build.query({ query: (values) => values }) }),
    });
    const store = configureStore({
      reducer: { [api.reducerPath]: api.reducer },
      middleware: (defaults) => defaults().concat(api.middleware),
    });
    const wrapper = ({ children }) => <Provider store={store}>{children}</Provider>;
    function useList() {
      const [values, set] = usePage();
      return [api.useListQuery(values).data, set];
    }
    const hook = probe(useList, undefined, { wrapper });
    await waitFor(() => expect(hook.value).toBe('page 1'));
    await event(() => hook.set(2));
    await waitFor(() => expect(hook.value).toBe('page 2'));
    expect(requests).toEqual([1, 2]);
  });
});
