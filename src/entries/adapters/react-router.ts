export { QueryProvider } from '../../adapters/react-router/provider.js';
export { NuqsAdapter, useOptimisticSearchParams } from '../../nuqs/react-router.js';
