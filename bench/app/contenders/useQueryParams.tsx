import useQueryParams from 'tracked-params';
import { paramsHooks } from '../params-hooks.js';

export const { useValue, useWrite } = paramsHooks(useQueryParams);
