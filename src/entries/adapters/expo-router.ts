export { QueryProvider } from '../../adapters/expo-router/provider.js';
