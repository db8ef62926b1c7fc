'use client';

import { useQueryPending, useQueryState } from 'tracked-params';

export function Field() {
  const [q, setQ] = useQueryState('q');
  return (
    <input
      value={q ?? ''}
      aria-busy={useQueryPending()}
      onChange={(event) => setQ(event.target.value)}
    />
  );
}
