'use client';

import Link from 'next/link';
import { debounce, parseAsInteger, useHref, useQueryPending, useQueryState } from 'tracked-params';

const paging = { page: parseAsInteger };

export function Pager({ loaded }) {
  const [q, setQ] = useQueryState('q', { shallow: false, limitUrlUpdates: debounce(30_000) });
  const href = useHref(paging);
  const isPending = useQueryPending();
  return (
    <>
      <input
        value={q ?? ''}
        onChange={(event) => setQ(event.target.value)}
        onBlur={() => setQ(q, { limitUrlUpdates: debounce(0) })}
      />
      <output>{loaded}</output>
      {[2, 3].map((page) => (
        <Link key={page} href={href({ page })} prefetch={isPending ? false : null}>
          {page}
        </Link>
      ))}
    </>
  );
}
