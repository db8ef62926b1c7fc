export type { TableParams } from '../hooks/table/table-options.js';
export { useTableParams } from '../hooks/table/use-table-params.js';
export type { ColumnFilter, ColumnSort } from '../schema/table/parsers.js';
export { tableSchema, type TableSchema } from '../schema/table/table-schema.js';
