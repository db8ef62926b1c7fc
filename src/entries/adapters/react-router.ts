export { QueryProvider } from '../../adapters/react-router/provider.js';
export { useSearchParams } from '../../adapters/react-router/search-params/use-search-params.js';
export { NuqsAdapter, useOptimisticSearchParams } from '../../nuqs/react-router.js';
