import { useSearchParams } from 'react-router';
import type { UseRead, Write } from '../bench.js';

export { BrowserRouter as Root } from 'react-router';
export const useValue: UseRead = (key) => useSearchParams()[0].get(key);
export const useKeys = () => useSearchParams()[0].size;

export function useWrite(): Write {
  const [, setSearch] = useSearchParams();
  return (key, value, isPush) =>
    setSearch(
      (old) => {
        old.set(key, value);
        return old;
      },
      { replace: !isPush },
    );
}
