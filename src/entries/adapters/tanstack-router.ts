export { QueryProvider } from '../../adapters/tanstack-router/provider.js';
export { keepQueryText } from '../../adapters/tanstack-router/query-text.js';
export { NuqsAdapter } from '../../nuqs/tanstack-router.js';
