export { QueryProvider } from '../../../adapters/next/pages/provider.js';
export { NuqsAdapter } from '../../../nuqs/next-pages.js';
