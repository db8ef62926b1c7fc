export { queryStore, type QueryStore } from './query-store.js';
export {
  useQueryParams,
  useQueryParams as default,
  type TAllParams,
  type TDefaultParamsObject,
} from './react/use-query-params.js';
export { QueryProvider } from './react/query-provider.js';
export type { QueryProviderProps } from './react/use-settings.js';
export {
  useQueryState,
  type UseQueryStateOptions,
  type UseQueryStateReturn,
} from './react/use-query-state.js';
export {
  useQueryStates,
  type SetValues,
  type UseQueryStatesOptions,
  type UseQueryStatesReturn,
} from './react/use-query-states.js';
export { useFilters, type ActiveFilter } from './react/use-filters.js';
export { useQuerySync } from './react/use-query-sync.js';
export { useUrlState } from './react/use-url-state.js';
export * from './schema/index.js';
export type { UseQueryStatesKeysMap, Values } from './schema/types.js';
export { hashSource } from './sources/hash.js';
export { memorySource, type MemorySource } from './sources/memory.js';
export type { ParamInput } from './store/params.js';
export type { QuerySource, SourceEvent, SourceWriteOptions } from './store/source.js';
