export { QueryProvider } from './expo-router/provider.js';
