export { queryStore, type QueryStore } from '../hooks/query-store.js';
export {
  useQueryParams,
  useQueryParams as default,
  type TAllParams,
  type TDefaultParamsObject,
} from '../hooks/use-query-params.js';
export { QueryDeferred } from '../react/deferred/query-deferred.js';
export { QueryProvider } from '../react/provider/query-provider.js';
export { QueryTransitions } from '../react/delivery/query-transitions.js';
export type { QueryProviderProps } from '../react/provider/use-settings.js';
export {
  useQueryState,
  type UseQueryStateOptions,
  type UseQueryStateReturn,
} from '../hooks/use-query-state.js';
export {
  useQueryStates,
  type SetValues,
  type UseQueryStatesOptions,
  type UseQueryStatesReturn,
} from '../hooks/use-query-states.js';
export { useDerived } from '../hooks/derived/use-derived.js';
export { useFilters, type ActiveFilter } from '../hooks/filters/use-filters.js';
export { useQuerySync } from '../hooks/sync/use-query-sync.js';
export { useUrlState } from '../hooks/url-state/use-url-state.js';
export { useHref } from '../hooks/href/use-href.js';
export { whenIdle } from '../hooks/idle/when-idle.js';
export { useQueryPending } from '../hooks/pending/use-query-pending.js';
export { useQueryReady } from '../hooks/use-query-ready.js';
export { useRemembered } from '../hooks/remembered/use-remembered.js';
export { useSettled } from '../hooks/settled/use-settled.js';
export type { AdapterProps } from '../nuqs/adapter.js';
export * from '../schema/index.js';
export * from '../server/index.js';
export type { UseQueryStatesKeysMap } from '../schema/types.js';
export { hashSource } from '../sources/browser/hash.js';
export { memorySource, type MemorySource } from '../sources/memory.js';
export type { ParamInput } from '../store/params.js';
export type { QuerySource, SourceEvent, SourceWriteOptions } from '../store/source.js';
