export { QueryProvider } from './tanstack-router/provider.js';
export { keepQueryText } from './tanstack-router/query-text.js';
export { NuqsAdapter } from '../nuqs/tanstack-router.js';
