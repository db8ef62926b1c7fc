export { enableHistorySync, NuqsAdapter } from '../../nuqs/react.js';
