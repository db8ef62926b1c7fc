export { useTableParams } from './hooks/table/use-table-params.js';
