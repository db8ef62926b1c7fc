'use client';

import Link from 'next/link';
import { useQueryState } from 'nuqs';
import { memo, useEffect } from 'react';

// Memoised, so that only the adapter can bring it a change.
const Key = memo(function Key({ name }) {
  const [value, set] = useQueryState(name);
  useEffect(() => void (window.set = { ...window.set, [name]: set }), [name, set]);
  return <output>{value ?? '-'}</output>;
});

export function Item({ base, loaded }) {
  const links = {
    filter: `${base}/43?q=link`,
    other: `${base}/43`,
    teas: `${base}-teas`,
    nearby: `${base}/local?q=link`,
    plain: `${base}/42?q=link`,
    local: `${base}/local`,
  };
  return (
    <main>
      {['id', 'kind', 'q'].map((name) => (
        <Key key={name} name={name} />
      ))}
      <p data-testid="loaded">{loaded}</p>
      {Object.entries(links).map(([name, href]) => (
        <Link key={name} href={href} prefetch={false}>
          {name}
        </Link>
      ))}
      <Link href={`${base}/42?kind=masked`} as={`${base}/42`} prefetch={false}>
        mask
      </Link>
    </main>
  );
}
