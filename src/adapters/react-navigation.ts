export { QueryProvider } from './react-navigation/provider.js';
