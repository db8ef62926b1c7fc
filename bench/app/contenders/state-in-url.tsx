import { useUrlState } from 'state-in-url/react-router';
import { forEveryKey } from '../keys.js';
import type { UseRead, Write } from '../bench.js';

// Its docs advise one defaults object, outside the components, shared by all of them.
const defaults = forEveryKey('');

export { BrowserRouter as Root } from 'react-router';
export const useValue: UseRead = (key) => useUrlState(defaults).urlState[key];

export function useWrite(): Write {
  const { setUrl } = useUrlState(defaults);
  return (key, value) => setUrl({ [key]: value }, { replace: true });
}
