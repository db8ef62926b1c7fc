import useQueryParams from 'tracked-params';
import { paramsHooks } from '../params-hooks.js';

export const { useValue, useKeys, useWrite } = paramsHooks(useQueryParams);
