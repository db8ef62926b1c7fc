export { NuqsAdapter } from '../../nuqs/next.js';
