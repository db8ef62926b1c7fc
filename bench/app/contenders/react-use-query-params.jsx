import useQueryParams from 'react-use-query-params';
import { paramsHooks } from '../params-hooks.js';

export const { useValue, useKeys, useWrite } = paramsHooks(useQueryParams);
