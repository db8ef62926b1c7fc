'use client';

import Link from 'next/link';
import { useSearchParams } from 'next/navigation';

/** Both peers build their link from the router's query. */
export function Pager() {
  const params = new URLSearchParams(useSearchParams());
  const page = Number(params.get('page') ?? 1);
  params.set('page', page + 1);
  return (
    <Link href={`?${params}`} prefetch={false} scroll={false}>
      After page {page}
    </Link>
  );
}
