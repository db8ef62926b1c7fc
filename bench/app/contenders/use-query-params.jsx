import { useEffect, useReducer } from 'react';
import { QueryParamProvider, StringParam, useQueryParam, useQueryParams } from 'use-query-params';
import { forEveryKey } from '../keys.js';

const wide = forEveryKey(StringParam);

// Its own adapter for the window never re-renders, so this one does.
function Adapter({ children }) {
  const [, rerender] = useReducer((count) => count + 1, 0);
  useEffect(() => addEventListener('popstate', rerender), []);
  const write = (method) => (next) => (history[method](null, '', next.search), rerender());
  return children({ location, push: write('pushState'), replace: write('replaceState') });
}

export const Root = (props) => <QueryParamProvider adapter={Adapter} {...props} />;
export const useValue = (key) => useQueryParam(key, StringParam)[0];
export const useWide = (key) => useQueryParams(wide)[0][key];

export function useWrite() {
  const setters = { k0: useQueryParam('k0')[1], unread: useQueryParam('unread')[1] };
  return (key, value, isPush) => setters[key](value, isPush ? 'pushIn' : 'replaceIn');
}
