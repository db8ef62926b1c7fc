export { QueryProvider } from './app/provider.js';
export { NuqsAdapter } from '../../nuqs/next-app.js';
