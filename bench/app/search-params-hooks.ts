import type { useSearchParams } from 'react-router';
import type { Contender } from './bench.js';

/** The hooks of a contender with the API of React Router. */
export const searchParamsHooks = (
  useParams: typeof useSearchParams,
): Pick<Contender, 'useValue' | 'useInline' | 'useWrite'> => ({
  useInline: (key) => useParams()[0].get(key),
  useValue: (key) => useParams()[0].get(key),
  useWrite() {
    const [, setParams] = useParams();
    return (key, value) =>
      setParams(
        (params) => {
          params.set(key, value);
          return params;
        },
        { replace: true },
      );
  },
});
