'use client';

import { useMemo } from 'react';
import type { KeyOptions } from '../../schema/options.js';
import { parseAsString } from '../../schema/parsers/string.js';
import type { Options } from '../../store/options.js';
import { useQueryStates } from '../use-query-states.js';
import { columnFiltersParser, countParser, sortingParser } from './parsers.js';
import type { ColumnFilter, ColumnSort } from './parsers.js';

interface Pagination {
  pageIndex: number;
  pageSize: number;
}

type Updater<Value> = Value | ((old: Value) => Value);

type TableParamsOptions = Options &
  KeyOptions<Record<'page' | 'size' | 'sort' | 'q' | 'filter', unknown>> & {
    /** The size that stays out of the URL. The default is 10. */
    pageSize?: number;
    /** The order that stays out of the URL. */
    sorting?: ColumnSort[];
  };

type TableParams = {
  state: {
    sorting: ColumnSort[];
    pagination: Pagination;
    globalFilter: string;
    columnFilters: ColumnFilter[];
  };
  onSortingChange: (updater: Updater<ColumnSort[]>) => void;
  onPaginationChange: (updater: Updater<Pagination>) => void;
  onGlobalFilterChange: (updater: Updater<string | undefined>) => void;
  onColumnFiltersChange: (updater: Updater<ColumnFilter[]>) => void;
  autoResetPageIndex: false;
};

const apply = <Value>(updater: Updater<Value>, old: Value): Value =>
  typeof updater === 'function' ? (updater as (old: Value) => Value)(old) : updater;

function createParsers() {
  const resets = ['page'];
  return {
    count: countParser(),
    sort: sortingParser().withOptions({ resets }),
    q: parseAsString.withDefault('').withOptions({ resets }),
    filter: columnFiltersParser().withOptions({ resets }),
  };
}

/**
 * TanStack Table's sorting, paging and filters, in the URL. Spread it into the table's options.
 *
 * @example
 * const table = useReactTable({ ...useTableParams({ prefix: 'users.' }), data, columns, … });
 */
export function useTableParams({
  pageSize = 10,
  sorting = [],
  ...options
}: TableParamsOptions = {}): TableParams {
  const parsers = useMemo(() => createParsers(), []);
  const schema = {
    page: parsers.count.withDefault(1),
    size: parsers.count.withDefault(pageSize),
    sort: parsers.sort.withDefault(sorting),
    q: parsers.q,
    filter: parsers.filter,
  };
  const [{ page, size, sort, q, filter }, set] = useQueryStates(schema, options);
  const pagination = useMemo(() => ({ pageIndex: page - 1, pageSize: size }), [page, size]);

  return useMemo(
    () => ({
      state: { sorting: sort, pagination, globalFilter: q, columnFilters: filter },
      onSortingChange: (updater) => void set((old) => ({ sort: apply(updater, old.sort) })),
      onGlobalFilterChange: (updater) => void set((old) => ({ q: apply(updater, old.q) ?? '' })),
      onColumnFiltersChange: (updater) =>
        void set((old) => ({ filter: apply(updater, old.filter) })),
      onPaginationChange(updater) {
        void set((old) => {
          const next = apply(updater, { pageIndex: old.page - 1, pageSize: old.size });
          // A size of `Infinity` shows all rows.
          return {
            page: next.pageIndex + 1,
            size: Math.min(next.pageSize, Number.MAX_SAFE_INTEGER),
          };
        });
      },
      // The table would reset the page when data arrives. A new sort or filter resets it here.
      autoResetPageIndex: false,
    }),
    [sort, pagination, q, filter, set],
  );
}
