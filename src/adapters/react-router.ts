export { QueryProvider } from './react-router/provider.js';
