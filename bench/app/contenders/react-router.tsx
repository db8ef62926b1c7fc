import { useSearchParams } from 'react-router';
import { searchParamsHooks } from '../search-params-hooks.js';

export { BrowserRouter as Root } from 'react-router';
export const { useValue, useInline, useWrite } = searchParamsHooks(useSearchParams);
