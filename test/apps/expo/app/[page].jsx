import { Link, router, useIsFocused, useLocalSearchParams } from 'expo-router';
import { useEffect } from 'react';
import { parseAsInteger, parseAsString, queryStore, useHref, useQueryState } from 'tracked-params';

export default function Page() {
  const [page] = useQueryState('page');
  const [n, setN] = useQueryState('n', parseAsInteger.withDefault(0));
  const [q, setQ] = useQueryState('q', { defaultValue: '' });
  const href = useHref({ n: parseAsInteger, page: parseAsString });
  const isFocused = useIsFocused();
  useEffect(() => {
    if (isFocused) Object.assign(window, { router, queryStore, setN, shown: page });
  });
  return (
    <>
      <output>{`${page}:${n}:${useLocalSearchParams().n}`}</output>
      <input value={q} onChange={(event) => setQ(event.target.value)} />
      <Link href={href({ n: 2 })}>second</Link>
      <Link href={href({ page: 'green tea' })}>other page</Link>
    </>
  );
}
