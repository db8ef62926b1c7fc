import { useEffect } from 'react';
import { useQueryState } from 'tracked-params';

export function Search() {
  const [q, setQ] = useQueryState('q');
  useEffect(() => void (window.setQ = setQ));
  useEffect(() => () => void (window.setQ = undefined), []);
  return <output>{q}</output>;
}
