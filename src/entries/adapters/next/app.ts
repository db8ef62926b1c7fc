export { QueryProvider } from '../../../adapters/next/app/provider.js';
export { NuqsAdapter } from '../../../nuqs/next-app.js';
export { useSearchParams } from '../../../adapters/next/app/use-search-params.js';
