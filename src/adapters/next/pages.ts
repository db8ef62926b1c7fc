export { QueryProvider } from './pages/provider.js';
