// For comparing with `useSearchParams`, which cannot run without a router.
export { useValue, useWrite } from './useQueryState.js';
export { Root } from './useSearchParams.js';
