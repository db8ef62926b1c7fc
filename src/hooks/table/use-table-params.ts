'use client';

import { useMemo } from 'react';
import { lensOf, useBinding } from '../../react/delivery/binding.js';
import { setValues, useSetter } from '../../react/writing/setter.js';
import { useLatest } from '../../react/lifecycle/use-latest.js';
import { useView } from '../../react/delivery/use-view.js';
import type { KeyOptions, Options } from '../../schema/options.js';
import { readKey } from '../../schema/reading/read-key.js';
import { tableSchema } from '../../schema/table/table-schema.js';
import type { HidingSchema, TableDefaults, TableSchema } from '../../schema/table/table-schema.js';
import type { Values } from '../../schema/types.js';
import { defaultRateLimit } from '../../store/options.js';
import type { SetValues } from '../use-query-states.js';
import { handlersFor, initialStateOf, mergeOptionsFor, toVisibility } from './table-options.js';
import type { TableParams } from './table-options.js';
import { useLastPage } from './use-last-page.js';

type TableParamsOptions = Options &
  KeyOptions<HidingSchema> &
  TableDefaults & {
    /** From `tableSchema`, in place of `pageSize`, `sorting` and `hidden`. */
    schema?: TableSchema;
    /** How many rows pass the filters. A page past the end then goes back to the last. */
    rowCount?: number;
  };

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
    () => given ?? tableSchema({ pageSize, sorting, hidden }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- their text stands for inline lists
    [given, pageSize, JSON.stringify([sorting, hidden])],
  );
  const binding = useBinding(schema, options);
  const latest = useLatest(binding);
  const set = useSetter(binding, setValues) as SetValues<HidingSchema>;
  const view = useView(binding, lensOf(binding));
  const values = view.shown as Values<HidingSchema>;
  const { page, size, sort, q, filter } = values;
  const hide = 'hide' in schema ? values.hide : undefined;

  // An extended schema may have filters of its own, which change the count too.
  const names = rowCount === undefined ? [] : Object.keys(schema).filter(isFilter);
  // The rows on screen were counted for the view's query, which may be behind the store's.
  const filters = JSON.stringify(names.map((name) => readKey(binding, view.query, name).texts));
  useLastPage({ page, size, rowCount, filters }, (last) => {
    void set({ page: last }, { history: 'replace', limitUrlUpdates: defaultRateLimit });
  });

  const pagination = useMemo(() => ({ pageIndex: page - 1, pageSize: size }), [page, size]);
  const columnVisibility = useMemo(() => hide && toVisibility(hide), [hide]);
  const fixed = useMemo(
    () => ({
      ...handlersFor(set, 'hide' in schema),
      ...initialStateOf(schema),
      ...mergeOptionsFor(latest),
    }),
    [set, schema, latest],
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
