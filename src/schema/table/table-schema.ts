import { withDefinition, type SharedOptions } from '../defining/definition.js';
import { parseAsString } from '../parsers/string.js';
import type { MultiParserBuilder, ParserMap, SingleParserBuilder } from '../types.js';
import type { Columns } from './columns.js';
import { columnFiltersParser, countParser, idsParser, sortingParser } from './parsers.js';
import type { ColumnFilter, ColumnSort } from './parsers.js';

type Key<T> = SingleParserBuilder<T> & { readonly defaultValue: T };

export type TableSchema = {
  page: Key<number>;
  size: Key<number>;
  sort: Key<ColumnSort[]>;
  q: Key<string>;
  filter: MultiParserBuilder<ColumnFilter[]> & { readonly defaultValue: ColumnFilter[] };
};

export type HidingSchema = TableSchema & { hide: Key<string[]> };

/** The state that stays out of the URL. */
export interface TableDefaults {
  /** The default is 10. */
  pageSize?: number;
  sorting?: ColumnSort[];
  /** The columns that start out hidden. With this option, even as `[]`, the URL has `hide`. */
  hidden?: string[];
}

type TableSchemaOptions = SharedOptions<HidingSchema> &
  TableDefaults & {
    /** Each column, and what it can be filtered by. Anything else in a link is invalid. */
    columns?: Columns;
  };

/**
 * The keys of a table: `page`, `size`, `sort`, `q` and `filter`. Give it to `useTableParams`, and to
 * any loader or hook that takes a schema.
 *
 * @example
 * const teas = tableSchema({ pageSize: 20, columns: { name: 'text', price: 'range' } });
 */
export function tableSchema(options: TableSchemaOptions & { hidden: string[] }): HidingSchema;
export function tableSchema(options?: TableSchemaOptions): TableSchema;
export function tableSchema({
  pageSize = 10,
  sorting = [],
  hidden,
  columns,
  ...options
}: TableSchemaOptions = {}): ParserMap {
  const resets = ['page'];
  const parsers = {
    page: countParser().withDefault(1),
    size: countParser().withDefault(pageSize),
    sort: sortingParser(columns).withDefault(sorting).withOptions({ resets }),
    q: parseAsString.withDefault('').withOptions({ resets }),
    filter: columnFiltersParser(columns).withOptions({ resets }),
    ...(hidden && { hide: idsParser(columns).withDefault(hidden) }),
  };
  return withDefinition(parsers, options);
}
