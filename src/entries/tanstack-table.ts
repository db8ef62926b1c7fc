export { useTableParams } from '../hooks/table/use-table-params.js';
export { tableSchema } from '../schema/table/table-schema.js';
