import * as v9 from '@tanstack/react-table';
import { StrictMode } from 'react';
import * as v8 from 'react-table-8';
import { describe, expect, test } from 'vitest';
import { useTableParams } from 'tracked-params/tanstack-table';
import { takeLogs } from '../support/console.js';
import { back, event, probe, recordHistory, startAt } from '../support/probe.jsx';

const teas = Array.from({ length: 30 }, (_, price) => ({
  price,
  kind: price % 2 ? 'black' : 'green',
}));
const none = [];
const columns = [
  { accessorKey: 'price', filterFn: 'inNumberRange' },
  { accessorKey: 'kind', filterFn: 'includesString' },
];
const models = {
  getCoreRowModel: v8.getCoreRowModel(),
  getSortedRowModel: v8.getSortedRowModel(),
  getFilteredRowModel: v8.getFilteredRowModel(),
  getPaginationRowModel: v8.getPaginationRowModel(),
};
const features = v9.tableFeatures({
  ...v9.stockFeatures,
  sortedRowModel: v9.createSortedRowModel(),
  filteredRowModel: v9.createFilteredRowModel(),
  paginatedRowModel: v9.createPaginatedRowModel(),
  sortFns: v9.sortFns,
  filterFns: v9.filterFns,
});

describe.each([
  [8, v8.useReactTable, models],
  [9, v9.useTable, { features }],
])('TanStack Table %i', (_, useTable, setUp) => {
  function mount(url, options, data = teas) {
    startAt(url);
    return probe(
      ({ data }) =>
        useTable({ ...setUp, ...useTableParams({ pageSize: 3, ...options }), data, columns }),
      (table) => table.getRowModel().rows.map((row) => row.original.price),
      { props: { data }, wrapper: StrictMode },
    );
  }

  test('a link opens whole, and its page survives the arrival of data', async () => {
    const link = '?page=3&sort=-price&filter=kind:green';
    const table = mount(link, {}, none);
    await event();
    await event(() => table.rerender({ data: teas }));
    await event();
    expect([table.shown, location.search]).toEqual([[16, 14, 12], link]);
  });

  test.each([
    [(table) => table.getColumn('price').toggleSorting(true), '?sort=-price', [29, 28, 27]],
    [(table) => table.setGlobalFilter('black'), '?q=black', [1, 3, 5]],
    [(table) => table.getColumn('kind').setFilterValue('green'), '?filter=kind:green', [0, 2, 4]],
    [
      (table) => table.getColumn('price').setFilterValue([20, undefined]),
      '?filter=price:%5B20,null%5D',
      [20, 21, 22],
    ],
    [(table) => (table.nextPage(), table.nextPage()), '?page=4', [9, 10, 11]],
    [(table) => table.setPageSize(2), '?page=2&size=2', [2, 3]],
  ])('from page 2, change %# makes one write, which Back undoes', async (change, search, rows) => {
    const table = mount('?page=2', { history: 'push' });
    const calls = recordHistory();
    await event(() => change(table.value));
    expect([calls, table.shown]).toEqual([[['pushState', search]], rows]);
    await back();
    expect(table.shown).toEqual([3, 4, 5]);
  });

  test('a prefix keeps two tables apart, and a default order stays out of the URL', async () => {
    const sorting = [{ id: 'price', desc: true }];
    const [first, second] = [mount('/', { prefix: 'a.', sorting }), mount('/', { prefix: 'b.' })];
    await event(() => first.value.nextPage());
    expect([location.search, first.shown, second.renders]).toEqual(['?a.page=2', [26, 25, 24], 0]);
  });

  test('a page or size below 1 is invalid', async () => {
    const table = mount('?page=0&size=-5');
    await event();
    expect([table.shown, takeLogs().length]).toEqual([[0, 1, 2], 2]);
  });
});

test('any column’s ID and any filter’s value survive a link', async () => {
  const state = {
    sorting: ['-a', 'b,c', '100%'].map((id) => ({ id, desc: false })),
    columnFilters: [
      { id: 'a:b', value: '12' },
      { id: 'c', value: 12 },
      { id: 'd', value: ['x:y'] },
    ],
  };
  const { value: params } = probe(() => useTableParams());
  await event(
    () => (
      params.onSortingChange(state.sorting),
      params.onColumnFiltersChange(state.columnFilters)
    ),
  );
  expect(probe(() => useTableParams()).value.state).toMatchObject(state);
});
