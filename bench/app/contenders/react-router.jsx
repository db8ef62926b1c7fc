import { useSearchParams } from 'react-router';

export { BrowserRouter as Root } from 'react-router';
export const useValue = (key) => useSearchParams()[0].get(key);
export const useKeys = () => useSearchParams()[0].size;

export function useWrite() {
  const [, setSearch] = useSearchParams();
  return (key, value, isPush) =>
    setSearch((old) => (old.set(key, value), old), { replace: !isPush });
}
