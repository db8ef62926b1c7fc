'use client';

import { useMemo, useState } from 'react';
import { sameList } from '../../query/query.js';
import { lensOf, useBinding } from '../../react/delivery/binding.js';
import { setValues, useSetter } from '../../react/writing/setter.js';
import { useLatest } from '../../react/lifecycle/use-latest.js';
import { useView } from '../../react/delivery/use-view.js';
import type { KeyOptions, Options } from '../../schema/options.js';
import { readKey } from '../../schema/reading/read-key.js';
import { columnKeysOf } from '../../schema/table/column-keys.js';
import type { ColumnFilter } from '../../schema/table/parsers.js';
import { tableSchema } from '../../schema/table/table-schema.js';
import type { TableSchema } from '../../schema/table/table-schema.js';
import type { ParserMap, Values } from '../../schema/types.js';
import { defaultRateLimit } from '../../store/options.js';
import type { SetValues } from '../use-query-states.js';
import { BrowserPaging } from './browser-paging.js';
import { filtersOf } from './column-filters.js';
import { handlersFor, initialStateOf, mergeOptionsFor, toVisibility } from './table-options.js';
import type { TableParams } from './table-options.js';
import { useLastPage, type Rows } from './use-last-page.js';

type TableParamsOptions = Options &
  KeyOptions<TableSchema & Record<string, unknown>> &
  Pick<NonNullable<Parameters<typeof tableSchema>[0]>, 'pageSize' | 'sorting' | 'hidden'> & {
    /** From `tableSchema`, in place of `pageSize`, `sorting` and `hidden`. */
    schema?: TableSchema | undefined;
    /** How many rows pass a server's filters. A page past the end then goes back to the last. */
    rowCount?: number | undefined;
  };

/** The table filters its rows again for each new list, so it gets one only when a filter changes. */
function useFiltersOf(schema: ParserMap, values: Record<string, unknown>): ColumnFilter[] {
  const parts = [values.filter, ...columnKeysOf(schema).map((id) => values[id])];
  const [last] = useState({ parts: [] as unknown[], filters: [] as ColumnFilter[] });
  if (!sameList(parts, last.parts))
    Object.assign(last, { parts, filters: filtersOf(schema, values) });
  return last.filters;
}

const isFilter = (name: string): boolean => !['page', 'size', 'sort', 'hide'].includes(name);

/**
 * TanStack Table's sorting, paging and filters, in the URL. Spread it first in the table's options.
 *
 * @example
 * const table = useReactTable({ ...useTableParams({ prefix: 'users.' }), data, columns, … });
 */
export function useTableParams({
  schema: given,
  pageSize,
  sorting,
  hidden,
  rowCount,
  ...options
}: TableParamsOptions = {}): TableParams {
  const schema = useMemo(
    () => (given ?? tableSchema({ pageSize, sorting, hidden })) as TableSchema & ParserMap,
    // eslint-disable-next-line react-hooks/exhaustive-deps -- their text stands for inline lists
    [given, pageSize, JSON.stringify([sorting, hidden])],
  );
  const binding = useBinding(schema, options);
  const latest = useLatest(binding);
  const set = useSetter(binding, setValues) as SetValues<Required<TableSchema>>;
  const view = useView(binding, lensOf(binding));
  const values = view.shown as Values<Required<TableSchema>>;
  const { page, size, sort, q } = values;
  const filter = useFiltersOf(schema, values);
  const hide = 'hide' in schema ? values.hide : undefined;

  const [paging] = useState(() => new BrowserPaging());

  function getRows(): Rows {
    const { data, manualFiltering } = paging.options ?? {};
    const hasCount = rowCount !== undefined;
    const inBrowser = new Set(
      hasCount || manualFiltering ? [] : ['q', 'filter', ...columnKeysOf(schema)],
    );
    // An extended schema may have filters of its own, which change the rows too.
    const names = Object.keys(schema).filter((name) => isFilter(name) && !inBrowser.has(name));
    return {
      fetched: rowCount ?? data,
      // The rows on screen are for the view's query, which may be behind the store's.
      filters: JSON.stringify(names.map((name) => readKey(binding, view.query, name).texts)),
      // Many apps count no rows until the first have come.
      lastPage: () => (hasCount ? Math.ceil(rowCount / size) : paging.lastPage()),
    };
  }
  useLastPage(page, getRows, (last) => {
    void set({ page: last }, { history: 'replace', limitUrlUpdates: defaultRateLimit });
  });

  const pagination = useMemo(() => ({ pageIndex: page - 1, pageSize: size }), [page, size]);
  const columnVisibility = useMemo(() => hide && toVisibility(hide), [hide]);
  const fixed = useMemo(
    () => ({
      ...handlersFor(set, schema),
      ...initialStateOf(schema),
      ...mergeOptionsFor(latest, new Set(columnKeysOf(schema)), paging),
    }),
    [set, schema, latest, paging],
  );
  return useMemo(() => {
    const state = { sorting: sort, pagination, globalFilter: q, columnFilters: filter };
    return {
      ...fixed,
      state: columnVisibility ? { ...state, columnVisibility } : state,
      ...(rowCount !== undefined && { rowCount }),
    };
  }, [fixed, sort, pagination, q, filter, columnVisibility, rowCount]);
}
