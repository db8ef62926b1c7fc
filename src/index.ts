export { queryStore } from './query-store.js';
export {
  useQueryParams,
  useQueryParams as default,
  type TAllParams,
  type TDefaultParamsObject,
} from './react/use-query-params.js';
