'use client';

import { useQueryState } from 'nuqs';
import { useEffect } from 'react';

export function Screen({ loaded }) {
  const [q, setQ] = useQueryState('q', { defaultValue: '' });
  useEffect(() => {
    window.setQ = setQ;
    window.commits = (window.commits ?? 0) + 1;
  });
  return (
    <main>
      <input value={q} onChange={(event) => setQ(event.target.value)} />
      <p data-testid="loaded">{loaded}</p>
    </main>
  );
}
