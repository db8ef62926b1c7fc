export { QueryProvider } from './react-router/provider.js';
export { NuqsAdapter, useOptimisticSearchParams } from '../nuqs/react-router.js';
