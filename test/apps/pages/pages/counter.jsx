import {
  hashSource,
  parseAsInteger,
  QueryProvider,
  useQueryParams,
  useQueryState,
} from 'tracked-params';

export function Counter() {
  const [n, setN] = useQueryState('n', parseAsInteger.withDefault(0));
  const [, setParams] = useQueryParams();
  Object.assign(window, { setN, setParams });
  return <button onClick={() => setN((n) => n + 1)}>{n}</button>;
}

export const HashCounter = () => (
  <QueryProvider source={hashSource()}>
    <Counter />
  </QueryProvider>
);
