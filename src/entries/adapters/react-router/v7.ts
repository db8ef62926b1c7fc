export { NuqsAdapter, useOptimisticSearchParams } from '../../../nuqs/react-router.js';
