import type useOurParams from 'tracked-params';
import type { Contender } from './bench.js';

/** A contender from a hook with the API of react-use-query-params. */
export const paramsHooks = (
  useQueryParams: typeof useOurParams,
): Required<Pick<Contender, 'useValue' | 'useWrite'>> => ({
  useValue: (key) => useQueryParams()[0][key]![0],
  useWrite() {
    const [, setParams] = useQueryParams();
    return (key, value) => setParams((current) => ({ ...current, [key]: value }), true);
  },
});
