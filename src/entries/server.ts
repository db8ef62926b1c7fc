export { whenIdle } from '../hooks/idle/when-idle.js';
export { createSearchParamsCache } from '../server/cache.js';
export * from '../schema/index.js';
export * from '../server/index.js';
export type { ColumnFilter, ColumnSort } from '../schema/table/parsers.js';
export { tableSchema, type TableSchema } from '../schema/table/table-schema.js';
