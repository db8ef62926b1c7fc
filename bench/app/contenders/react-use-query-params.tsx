import useQueryParams from 'react-use-query-params';
import { paramsHooks } from '../params-hooks.js';

export const { useValue, useWrite } = paramsHooks(
  // Its types want an array for every key, though it takes text too.
  useQueryParams as unknown as Parameters<typeof paramsHooks>[0],
);
