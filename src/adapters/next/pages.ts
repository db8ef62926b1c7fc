export { QueryProvider } from './pages/provider.js';
export { NuqsAdapter } from '../../nuqs/next-pages.js';
