import * as v9 from '@tanstack/react-table';
import { StrictMode } from 'react';
import * as v8 from 'react-table-8';
import { describe, expect, test } from 'vitest';
import { parseAsArrayOf, parseAsInteger, parseAsRange, parseAsString } from 'tracked-params';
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

  test.each([
    ['?q=green&page=9', '?q=green&page=5', [24, 26, 28]],
    ['?q=none&page=5', '?q=none', []],
  ])(
    'with no rowCount, %s goes to the last page once there is data',
    async (link, search, rows) => {
      const table = mount(link, { history: 'push' }, none);
      await event();
      expect(location.search).toBe(link);
      const calls = recordHistory();
      await event(() => table.rerender({ data: teas }));
      expect([table.shown, calls]).toEqual([rows, [['replaceState', search]]]);
    },
  );

  test('a server’s page stays, however few rows the table has', async () => {
    startAt('?page=9');
    probe(
      () =>
        useTable({ ...setUp, ...useTableParams(), data: teas, columns, manualPagination: true }),
      (table) => table.getRowModel(),
    );
    await event();
    expect(location.search).toBe('?page=9');
  });

  describe('a column with a parser', () => {
    const keyed = (columns, options) => ({
      schema: tableSchema({ pageSize: 3, columns, ...options }),
    });
    const filter = (table, id, value) =>
      event(() => table.value.getColumn(id).setFilterValue(value));

    test('has a key of its own, beside a column that has none', async () => {
      const table = mount('?page=2&kind=black', keyed({ kind: parseAsString, price: 'range' }));
      expect(table.shown).toEqual([7, 9, 11]);
      await filter(table, 'price', [20, null]);
      expect([location.search, table.shown]).toEqual([
        '?kind=black&filter=price:%5B20,null%5D',
        [21, 23, 25],
      ]);
      await event(() => table.value.nextPage());
      await filter(table, 'kind', 'green');
      expect([location.search, table.shown]).toEqual([
        '?kind=green&filter=price:%5B20,null%5D',
        [20, 22, 24],
      ]);
      await event(() => table.value.resetColumnFilters());
      expect(location.search).toBe('');
    });

    test('takes urlKeys, a prefix and aliases, and may leave `filter` to the search', async () => {
      const columns = { kind: parseAsString.withOptions({ aliases: ['type'] }) };
      const options = keyed(columns, { prefix: 't.', urlKeys: { kind: 'k', q: 'filter' } });
      const table = mount('?t.type=black&t.filter=a', options);
      expect(table.shown).toEqual([1, 3, 5]);
      await filter(table, 'kind', 'bl');
      expect(location.search).toBe('?t.filter=a&t.k=bl');
    });

    test('gives the table a range as a pair, and brings only its own options', async () => {
      const price = parseAsRange(parseAsInteger).withOptions({ history: 'push' });
      const table = mount('?price=20..', keyed({ price, kind: parseAsString }));
      const calls = recordHistory();
      await filter(table, 'kind', 'black');
      await filter(table, 'price', ['', '3']);
      expect([table.shown, calls]).toEqual([
        [1, 3],
        [
          ['replaceState', '?price=20..&kind=black'],
          ['pushState', '?price=..3&kind=black'],
        ],
      ]);
    });

    test('can be cleared though its default filters', async () => {
      const table = mount('/', keyed({ kind: parseAsString.withDefault('black') }));
      expect(table.shown).toEqual([1, 3, 5]);
      await filter(table, 'kind', undefined);
      expect([location.search, table.shown]).toEqual(['?kind=', [0, 1, 2]]);
      await event(() => table.value.resetColumnFilters());
      expect([location.search, table.shown]).toEqual(['', [1, 3, 5]]);
    });

    test('is not filtered again for another page', async () => {
      const table = mount('?kind=black', keyed({ kind: parseAsString }));
      const filtered = table.value.getFilteredRowModel();
      await event(() => table.value.nextPage());
      expect(table.value.getFilteredRowModel()).toBe(filtered);
    });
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

test('a loader gives a column’s key by the column’s name', () => {
  const columns = { name: parseAsString, role: parseAsArrayOf(parseAsString) };
  const load = createLoader(tableSchema({ columns, urlKeys: { name: 'username' } }));
  expect(load('?username=an&role=admin')).toEqual({
    page: 1,
    size: 10,
    sort: [],
    q: '',
    name: 'an',
    role: ['admin'],
  });
});

test.each([
  [{ columns: { size: parseAsInteger } }, 'The column "size" cannot have a parser'],
  [{ columns: { name: parseAsString }, urlKeys: { q: 'name' } }, '"q" and "name" are both "name"'],
])('a column that clashes with a key of the table is refused (%#)', (options, message) => {
  expect(() => tableSchema(options)).toThrow(message);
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
