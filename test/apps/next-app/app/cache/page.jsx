import { Suspense } from 'react';
// From the root entry, to show that a server component can take parsers from there.
import { parseAsInteger } from 'tracked-params';
import { createSearchParamsCache } from 'tracked-params/server';

const cache = createSearchParamsCache({ wait: parseAsInteger.withDefault(0) });

async function Nested() {
  await new Promise((resolve) => setTimeout(resolve, cache.get('wait')));
  return <p>{`waited ${cache.all().wait}`}</p>;
}

async function Parsed({ searchParams }) {
  await cache.parse(searchParams);
  return <Nested />;
}

export default function Page({ searchParams }) {
  return (
    <Suspense>
      <Parsed searchParams={searchParams} />
    </Suspense>
  );
}
