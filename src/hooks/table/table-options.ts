// The options that we give TanStack Table, other than its state.
import { reporterOf, type Binding } from '../../react/delivery/binding.js';
import { parserOf } from '../../schema/keys/url-keys.js';
import { readKey } from '../../schema/reading/read-key.js';
import type { ColumnFilter, ColumnSort } from '../../schema/table/parsers.js';
import { columnKeysOf } from '../../schema/table/column-keys.js';
import type { TableSchema } from '../../schema/table/table-schema.js';
import type { ParserMap } from '../../schema/types.js';
import type { SetValues } from '../use-query-states.js';
import type { BrowserPaging } from './browser-paging.js';
import { filtersOf, patchFor } from './column-filters.js';
import { fitState, type TableOptions } from './fit-state.js';

type Pagination = {
  pageIndex: number;
  pageSize: number;
};

type Updater<Value> = Value | ((old: Value) => Value);

type Visibility = Record<string, boolean>;

/** The options that `useTableParams` gives TanStack Table. */
export type TableParams = {
  state: {
    sorting: ColumnSort[];
    pagination: Pagination;
    globalFilter: string;
    columnFilters: ColumnFilter[];
    columnVisibility?: Visibility;
  };
  onSortingChange: (updater: Updater<ColumnSort[]>) => void;
  onPaginationChange: (updater: Updater<Pagination>) => void;
  onGlobalFilterChange: (updater: Updater<string | undefined>) => void;
  onColumnFiltersChange: (updater: Updater<ColumnFilter[]>) => void;
  onColumnVisibilityChange?: (updater: Updater<Visibility>) => void;
  autoResetPageIndex: false;
  rowCount?: number;
};

const apply = <Value>(updater: Updater<Value>, old: Value): Value =>
  typeof updater === 'function' ? (updater as (old: Value) => Value)(old) : updater;

export const toVisibility = (hidden: string[]): Visibility =>
  Object.fromEntries(hidden.map((id) => [id, false]));

export function handlersFor(
  set: SetValues<Required<TableSchema>>,
  schema: ParserMap,
): Omit<TableParams, 'state'> {
  function onColumnVisibilityChange(updater: Updater<Visibility>): void {
    void set((old) => {
      const next = apply(updater, toVisibility(old.hide));
      return { hide: Object.keys(next).filter((id) => next[id] === false) };
    });
  }
  return {
    onSortingChange: (updater) => void set((old) => ({ sort: apply(updater, old.sort) })),
    onGlobalFilterChange: (updater) => void set((old) => ({ q: apply(updater, old.q) ?? '' })),
    onColumnFiltersChange(updater) {
      void set((old) => {
        const before = filtersOf(schema, old);
        // An updater may change the list in place.
        return patchFor(schema, [...before], apply(updater, before));
      });
    },
    onPaginationChange(updater) {
      void set((old) => {
        const next = apply(updater, { pageIndex: old.page - 1, pageSize: old.size });
        // A size of `Infinity` shows all rows.
        return { page: next.pageIndex + 1, size: Math.min(next.pageSize, Number.MAX_SAFE_INTEGER) };
      });
    },
    ...(schema.hide && { onColumnVisibilityChange }),
    // The table would reset the page when data arrives. A new sort or filter resets it here.
    autoResetPageIndex: false,
  };
}

/** What the table's `reset…` methods go back to. It is left out where the table's own is right. */
export function initialStateOf(schema: TableSchema & ParserMap): object {
  const { size, sort, hide } = schema;
  const hidden = hide?.defaultValue ?? [];
  const defaults = columnKeysOf(schema).map((id): [string, unknown] => [
    id,
    parserOf({ schema }, id)!.defaultValue,
  ]);
  const columnFilters = filtersOf(schema, Object.fromEntries(defaults));
  const lists = [sort.defaultValue, hidden, columnFilters];
  if (size.defaultValue === 10 && lists.every(({ length }) => !length)) return {};
  const pagination = { pageIndex: 0, pageSize: size.defaultValue };
  const columns = hide && { columnVisibility: toVisibility(hidden) };
  return { initialState: { pagination, sorting: sort.defaultValue, columnFilters, ...columns } };
}

/** The table calls this with all its options, which is how we get to see its columns. */
export function mergeOptionsFor(
  latest: () => Binding,
  ownIds: Set<string>,
  paging: BrowserPaging,
): object {
  function report(name: string, id: string, cause: string): void {
    const binding = latest();
    const query = binding.store.read();
    const reading = readKey(binding, query, name);
    const refusal = { text: id, cause: `${id}: ${cause}` };
    reporterOf(binding)?.(binding, query, name, { ...reading, refusal });
  }
  return {
    mergeOptions(defaults: TableOptions, given: TableOptions): TableOptions {
      const options = { ...defaults, ...given };
      return {
        ...options,
        ...paging.watch(defaults, options),
        state: fitState(options, ownIds, report),
      };
    },
  };
}
