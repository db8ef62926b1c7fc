export { createSearchParamsCache } from './react/search-params-cache.js';
export * from './schema/index.js';
