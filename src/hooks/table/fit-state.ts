// A link can name any column, and give a filter any value. The table's own functions throw for some.
import { messageOf, refuse } from '../../schema/parsers/run-parser.js';
import { asKind, NO_COLUMN } from '../../schema/table/columns.js';
import type { ColumnFilter, ColumnSort } from '../../schema/table/parsers.js';

interface Column {
  id?: string;
  accessorKey?: string | number;
  accessorFn?(row: unknown, index: number): unknown;
  header?: unknown;
  filterFn?: unknown;
  columns?: Column[];
}

/** What we read of the table's options. */
export interface TableOptions {
  columns: Column[];
  defaultColumn?: Column;
  data?: unknown[];
  manualFiltering?: boolean;
  manualSorting?: boolean;
  state?: { sorting?: ColumnSort[]; columnFilters?: ColumnFilter[] };
}

export type OnMisfit = (name: string, id: string, cause: string) => void;

const flatten = (columns: Column[]): Column[] =>
  columns.flatMap((column) => [column, ...flatten(column.columns ?? [])]);

const idOf = ({ id, accessorKey, header }: Column): unknown =>
  id ?? accessorKey?.toString().replace(/\./g, '_') ?? header;

function cellOf(column: Column, row: unknown, index: number): unknown {
  if (column.accessorFn) return column.accessorFn(row, index);
  const steps = String(column.accessorKey).split('.');
  return steps.reduce((value, step) => (value as Record<string, unknown> | undefined)?.[step], row);
}

/** What a built-in filter takes. The table picks one by the column's first value, unless told. */
function kindFor(
  column: Column,
  { defaultColumn, data = [] }: TableOptions,
): 'range' | 'list' | 'text' | undefined {
  const name = column.filterFn ?? defaultColumn?.filterFn ?? 'auto';
  if (typeof name !== 'string') return undefined;
  if (/^(in(Number|Date)Range|between(Inclusive)?)$/.test(name)) return 'range';
  if (/^arr(Includes(All|Some)|Has)$/.test(name)) return 'list';
  if (/^((includes|equals)String(Sensitive)?|(starts|ends)With)$/.test(name)) return 'text';
  if (name !== 'auto') return undefined;
  const index = data.findIndex((row, index) => cellOf(column, row, index) != null);
  const cell = index < 0 ? undefined : cellOf(column, data[index], index);
  return typeof cell === 'number' ? 'range' : typeof cell === 'string' ? 'text' : undefined;
}

// The table compares its state by identity, so the same misfits must give the same list.
const fitted = new WeakMap<object, { text: string; items: unknown[] }>();

function fitAll<Item>(items: Item[], fit: (item: Item) => Item[]): Item[] {
  const next = items.flatMap(fit);
  const text = JSON.stringify(next);
  if (text === JSON.stringify(items)) return items;
  if (fitted.get(items)?.text !== text) fitted.set(items, { text, items: next });
  return fitted.get(items)!.items as Item[];
}

/**
 * The table's state, without the sorts and filters that its columns cannot take.
 *
 * @param ownIds The columns that have a key of their own.
 */
export function fitState(
  options: TableOptions,
  ownIds: Set<string>,
  onMisfit: OnMisfit,
): TableOptions['state'] {
  const { sorting = [], columnFilters = [] } = options.state ?? {};
  const columns = new Map(flatten(options.columns).map((column) => [idOf(column), column]));
  // Columns can come with the data, and a link must last until then.
  if (!columns.size) return options.state;

  const fitting =
    <Item extends { id: string }>(
      name: 'sort' | 'filter',
      fit: (item: Item, column: Column) => Item,
    ) =>
    (item: Item): Item[] => {
      try {
        const column = columns.get(item.id) ?? refuse(NO_COLUMN);
        return [fit(item, column)];
      } catch (error) {
        onMisfit(
          name === 'filter' && ownIds.has(item.id) ? item.id : name,
          item.id,
          messageOf(error),
        );
        return [];
      }
    };
  const fitSort = fitting<ColumnSort>('sort', (sort) => sort);
  const fitFilter = fitting<ColumnFilter>('filter', (filter, column) => {
    const kind = kindFor(column, options);
    // A parser has checked the value already. Only a range's function would throw for it.
    const needsFit = kind === 'range' || (kind && !ownIds.has(filter.id));
    return needsFit ? { ...filter, value: asKind(kind, filter.value) } : filter;
  });

  // A server may sort and filter by more than the columns that are shown.
  return {
    ...options.state,
    sorting: options.manualSorting ? sorting : fitAll(sorting, fitSort),
    columnFilters: options.manualFiltering ? columnFilters : fitAll(columnFilters, fitFilter),
  };
}
