import { withDefinition, type FieldOptions, type SharedOptions } from '../defining/definition.js';
import { parseAsString } from '../parsers/string.js';
import type { MultiParserBuilder, ParserMap, SingleParserBuilder } from '../types.js';
import { checkUrlKeys, columnParsersOf } from './column-keys.js';
import { isParser, type Columns, type FilterKind } from './columns.js';
import { columnFiltersParser, countParser, idsParser, sortingParser } from './parsers.js';
import type { ColumnFilter, ColumnSort } from './parsers.js';

type Key<T> = SingleParserBuilder<T> & { readonly defaultValue: T };

/** The keys that every table has, and those that only some have. */
export type TableSchema = {
  page: Key<number>;
  size: Key<number>;
  sort: Key<ColumnSort[]>;
  q: Key<string>;
  filter?: MultiParserBuilder<ColumnFilter[]> & { readonly defaultValue: ColumnFilter[] };
  hide?: Key<string[]>;
};

type KeyedColumns<Given> = {
  [
    Id in keyof Given as Given[Id] extends FilterKind ? never : string extends Id ? never : Id
  ]: Given[Id];
};

/** The table's own keys. It has no `filter` if its columns have parsers, and none has a kind. */
type OwnNames<Given> =
  | 'page'
  | 'size'
  | 'sort'
  | 'q'
  | ([keyof KeyedColumns<Given>] extends [never]
      ? 'filter'
      : [Extract<Given[keyof Given], NonNullable<FilterKind>>] extends [never]
        ? never
        : 'filter');

type SchemaOf<Given, Extra extends keyof TableSchema = never> = {
  [Name in OwnNames<Given> | Extra]: NonNullable<TableSchema[Name]>;
} & KeyedColumns<Given> extends infer Keys
  ? { [Name in keyof Keys]: Keys[Name] }
  : never;

/** The state that stays out of the URL. */
type TableDefaults = {
  /** The default is 10. */
  pageSize?: number | undefined;
  sorting?: ColumnSort[] | undefined;
  /** The columns that start out hidden. With this option, even as `[]`, the URL has `hide`. */
  hidden?: string[] | undefined;
};

type AnyKey<Given> = Record<keyof TableSchema | keyof KeyedColumns<Given>, unknown>;

type TableSchemaOptions<Given> = SharedOptions<AnyKey<Given>> &
  TableDefaults & {
    /** Each column, and its kind of filter or its parser. Anything else in a link is invalid. */
    columns?: Given | undefined;
    /** Options for single keys, such as `{ page: { history: 'push' } }`. */
    fields?: FieldOptions<AnyKey<Given>> | undefined;
  };

/**
 * The keys of a table: `page`, `size`, `sort`, `q`, `filter`, and one for each column that has a
 * parser. Give it to `useTableParams`, and to any loader or hook that takes a schema.
 *
 * @example
 * const teas = tableSchema({ pageSize: 20, columns: { name: parseAsString, price: 'range' } });
 */
export function tableSchema<Given extends Columns = Record<never, never>>(
  options: TableSchemaOptions<Given> & { hidden: string[] },
): SchemaOf<Given, 'hide'>;
export function tableSchema<Given extends Columns = Record<never, never>>(
  options?: TableSchemaOptions<Given>,
): SchemaOf<Given>;
export function tableSchema({
  pageSize = 10,
  sorting = [],
  hidden,
  columns,
  ...options
}: TableSchemaOptions<Columns> = {}): ParserMap {
  const resets = ['page'];
  const filters = Object.values(columns ?? {}).filter(Boolean);
  // An app's links may then use the name `filter` for something else.
  const hasOnlyParsers = filters.length > 0 && filters.every(isParser);
  const parsers = {
    page: countParser().withDefault(1),
    size: countParser().withDefault(pageSize),
    sort: sortingParser(columns).withDefault(sorting).withOptions({ resets }),
    q: parseAsString.withDefault('').withOptions({ resets }),
    ...(!hasOnlyParsers && { filter: columnFiltersParser(columns).withOptions({ resets }) }),
    ...(hidden && { hide: idsParser(columns).withDefault(hidden) }),
    ...columnParsersOf(columns),
  };
  const schema = withDefinition(parsers, options);
  checkUrlKeys(schema);
  return schema;
}
