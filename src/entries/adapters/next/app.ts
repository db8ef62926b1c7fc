export { QueryProvider } from '../../../adapters/next/app/provider.js';
export { NuqsAdapter } from '../../../nuqs/next-app.js';
