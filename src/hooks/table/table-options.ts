// The options that we give TanStack Table, other than its state.
import { reporterOf, type Binding } from '../../react/delivery/binding.js';
import { readKey } from '../../schema/reading/read-key.js';
import type { ColumnFilter, ColumnSort } from '../../schema/table/parsers.js';
import type { HidingSchema, TableSchema } from '../../schema/table/table-schema.js';
import type { SetValues } from '../use-query-states.js';
import { fitState, type TableOptions } from './fit-state.js';

interface Pagination {
  pageIndex: number;
  pageSize: number;
}

type Updater<Value> = Value | ((old: Value) => Value);

type Visibility = Record<string, boolean>;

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
  set: SetValues<HidingSchema>,
  canHide: boolean,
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
    onColumnFiltersChange: (updater) => void set((old) => ({ filter: apply(updater, old.filter) })),
    onPaginationChange(updater) {
      void set((old) => {
        const next = apply(updater, { pageIndex: old.page - 1, pageSize: old.size });
        // A size of `Infinity` shows all rows.
        return { page: next.pageIndex + 1, size: Math.min(next.pageSize, Number.MAX_SAFE_INTEGER) };
      });
    },
    ...(canHide && { onColumnVisibilityChange }),
    // The table would reset the page when data arrives. A new sort or filter resets it here.
    autoResetPageIndex: false,
  };
}

/** What the table's `reset…` methods go back to. It is left out where the table's own is right. */
export function initialStateOf({ size, sort, hide }: TableSchema & Partial<HidingSchema>): object {
  const hidden = hide?.defaultValue ?? [];
  if (size.defaultValue === 10 && !sort.defaultValue.length && !hidden.length) return {};
  const pagination = { pageIndex: 0, pageSize: size.defaultValue };
  const columns = hide && { columnVisibility: toVisibility(hidden) };
  return { initialState: { pagination, sorting: sort.defaultValue, ...columns } };
}

/** The table calls this with all its options, which is how we get to see its columns. */
export function mergeOptionsFor(latest: () => Binding): object {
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
      return { ...options, state: fitState(options, report) };
    },
  };
}
