import { useEffect, useReducer, type ReactNode } from 'react';
import {
  DelimitedArrayParam,
  NumberParam,
  QueryParamProvider,
  StringParam,
  useQueryParam,
  useQueryParams,
  withDefault,
  type QueryParamAdapterComponent,
} from 'use-query-params';
import { readThree } from '../keys.js';
import type { UseRead, Write } from '../bench.js';

const schemaOfThree = () => ({
  k0: withDefault(StringParam, ''),
  k1: withDefault(DelimitedArrayParam, []),
  page: withDefault(NumberParam, 1),
});

// Its own adapter for the window never re-renders, so this one does.
const Adapter: QueryParamAdapterComponent = ({ children }) => {
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  useEffect(() => addEventListener('popstate', rerender), []);
  const write = (method: 'pushState' | 'replaceState') => (next: { search: string }) => {
    history[method](null, '', next.search);
    rerender();
  };
  return children({ location, push: write('pushState'), replace: write('replaceState') });
};

export const Root = (props: { children: ReactNode }) => (
  <QueryParamProvider adapter={Adapter} {...props} />
);
export const useValue: UseRead = (key) => useQueryParam(key, StringParam)[0];
export const useInline: UseRead = () => readThree(useQueryParams(schemaOfThree())[0]);

export function useWrite(): Write {
  const [, set] = useQueryParam('k0');
  return (_, value) => set(value, 'replaceIn');
}
