'use client';

import {
  keepPreviousData,
  QueryClient,
  QueryClientProvider,
  useQuery,
} from '@tanstack/react-query';
import {
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useState } from 'react';
import {
  createSerializer,
  useHref,
  useQueryReady,
  useQueryStates,
  useRemembered,
  useSettled,
} from 'tracked-params';
import { useTableParams } from 'tracked-params/tanstack-table';
import { filters, shop, site } from './schema.js';

const linkTo = createSerializer(shop);
const features = tableFeatures({ rowPaginationFeature, rowSortingFeature });
const columns = [{ accessorKey: 'name' }, { accessorKey: 'price' }];
const noRows = [];

/** Its data is stale at once, so each query that the page settles on shows as a request. */
export function Fetching({ children }) {
  const queries = { refetchOnWindowFocus: false, retry: false };
  const [client] = useState(() => new QueryClient({ defaultOptions: { queries } }));
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

function Search() {
  const [{ q, kind }, set] = useQueryStates(shop);
  return (
    <>
      <input value={q} onChange={(event) => set({ q: event.target.value })} />
      <select value={kind} onChange={(event) => set({ kind: event.target.value })}>
        <option>all</option>
        <option>green</option>
        <option>black</option>
      </select>
    </>
  );
}

function Teas({ Link }) {
  const [values] = useSettled(shop);
  const url = linkTo('/api/teas', values);
  const { data } = useQuery({
    queryKey: [url],
    queryFn: () => fetch(url).then((response) => response.json()),
    enabled: useQueryReady(),
    placeholderData: keepPreviousData,
  });
  const table = useTable({
    ...useTableParams({ schema: shop, rowCount: data?.count }),
    features,
    columns,
    data: data?.rows ?? noRows,
    manualPagination: true,
    manualSorting: true,
    manualFiltering: true,
  });
  const href = useHref(shop);
  return (
    <>
      <button onClick={() => table.getColumn('price').toggleSorting(true)}>Dearest first</button>
      <output>
        {table
          .getRowModel()
          .rows.map((row) => row.original.price)
          .join()}
      </output>
      <button onClick={() => table.nextPage()}>Next</button>
      <Link href={href({ kind: null })}>All kinds</Link>
    </>
  );
}

export function Menu({ Link, shopPath }) {
  const [{ lang }] = useQueryStates(site);
  const href = useHref(site);
  return (
    <nav lang={lang}>
      <Link href={href({}, shopPath)}>Shop</Link>
      <Link href={href({}, '/help')}>Help</Link>
      <Link href={href({ lang: 'en' })}>English</Link>
    </nav>
  );
}

export function Shop({ Link, path }) {
  useRemembered(filters, { name: 'shop' });
  return (
    <>
      <Menu Link={Link} shopPath={path} />
      <Search />
      <Teas Link={Link} />
    </>
  );
}
