export { QueryProvider } from '../../adapters/react-navigation/provider.js';
