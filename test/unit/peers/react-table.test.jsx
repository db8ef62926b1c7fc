import * as v9 from '@tanstack/react-table';
import { StrictMode } from 'react';
import * as v8 from 'react-table-8';
import { describe, expect, test } from 'vitest';
import { createLoader, createSerializer, tableSchema } from 'tracked-params/server';
import { useTableParams } from 'tracked-params/tanstack-table';
import { takeLogs } from '../../support/console.js';
import { back, event, probe, recordHistory, startAt } from '../../support/probe.jsx';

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

  const schema = tableSchema({ pageSize: 3, columns: { price: 'range', kind: 'text' } });
  describe.each([
    ['its own columns', {}],
    ['a schema', { schema }],
  ])('by %s', (_, options) => {
    test.each([
      ['filter=price:5', 'not a range'],
      ['filter=price:cheap', 'not a range'],
      ['filter=price:{"a":1}', 'not a range'],
      ['filter=kind:["a"]', 'not text'],
      ['filter=colour:red', 'no such column'],
      ['sort=colour', 'no such column'],
    ])('?%s is ignored and reported', async (search, cause) => {
      const table = mount(`?${search}`, options);
      expect(table.shown).toEqual([0, 1, 2]);
      await event();
      expect(takeLogs()).toEqual([expect.stringContaining(cause)]);
    });

    test('a bad filter leaves the good ones', async () => {
      const table = mount('?filter=price:5&filter=kind:black', options);
      await event();
      expect([table.shown, takeLogs().length]).toEqual([[1, 3, 5], 1]);
    });
  });

  test('a page past the end goes back to the last, in the same entry', async () => {
    startAt('?page=3');
    const table = probe(
      ({ data }) =>
        useTable({ ...setUp, ...useTableParams({ rowCount: data.length }), data, columns }),
      (table) => table.getRowModel().rows.length,
      { props: { data: none } },
    );
    await event(() => table.rerender({ data: teas.slice(0, 21) }));
    expect([table.shown, location.search]).toEqual([1, '?page=3']);
    const calls = recordHistory();
    await event(() => table.rerender({ data: teas.slice(0, 20) }));
    expect([table.shown, calls]).toEqual([10, [['replaceState', '?page=2']]]);
  });

  test('the table’s resets go back to our defaults, which leave the URL', async () => {
    const table = mount('?size=7&sort=kind', { sorting: [{ id: 'price', desc: true }] });
    await event(() => [table.value.resetPageSize(), table.value.resetSorting()]);
    expect([location.search, table.shown]).toEqual(['', [29, 28, 27]]);
  });

  test('hidden columns are in the URL, if asked for', async () => {
    const table = mount('?hide=kind', { hidden: [] });
    const visible = () => table.value.getVisibleLeafColumns().map(({ id }) => id);
    expect(visible()).toEqual(['price']);
    await event(() => table.value.getColumn('price').toggleVisibility());
    expect([location.search, visible()]).toEqual(['?hide=kind,price', []]);
    await event(() => table.value.resetColumnVisibility());
    expect([location.search, visible()]).toEqual(['', ['price', 'kind']]);
  });
});

test('a server reads a table’s link, and builds one', () => {
  const schema = tableSchema({ prefix: 't.', columns: { price: 'range', kind: 'text' } });
  const invalid = [];
  const load = createLoader(schema, { onInvalid: ({ text }) => invalid.push(text) });
  const values = load('?t.page=2&t.sort=-price,drop&t.filter=price:5&t.filter=kind:1.50');
  expect(values).toEqual({
    page: 2,
    size: 10,
    q: '',
    sort: [{ id: 'price', desc: true }],
    filter: [{ id: 'kind', value: '1.50' }],
  });
  expect(invalid).toEqual(['drop', 'price:5']);
  expect(load(createSerializer(schema)(values))).toEqual(values);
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
