export { QueryProvider } from './app/provider.js';
