'use client';

import { useQueryState } from 'nuqs';
import { useEffect } from 'react';

export function Screen({ loaded }) {
  const [q, setQ] = useQueryState('q', { defaultValue: '' });
  useEffect(() => void (window.setQ = setQ));
  return (
    <main>
      <input value={q} onChange={(event) => setQ(event.target.value)} />
      <p data-testid="loaded">{loaded}</p>
    </main>
  );
}
