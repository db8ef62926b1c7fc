'use client';

import { useState } from 'react';
import * as reactRouter from 'react-router';
import type { SetURLSearchParams, URLSearchParamsInit } from 'react-router';
import { useScope } from '../../../react/scope.js';
import { useBound } from '../../../react/use-latest.js';
import { useTracker } from '../../../react/use-view.js';
import { noProviderError, useTrackedSearchParams } from '../../shared/search-params/use-tracked.js';
import { useRouting } from '../provider.js';
import { createDefaults } from './defaults.js';
import { setSearchParams } from './setter.js';

/**
 * React Router's `useSearchParams`, tracked. `get`, `getAll` and `has` render the component for one
 * key. Iteration, `size` and `toString` render it for all. The setter never changes.
 *
 * @example
 * const [searchParams, setSearchParams] = useSearchParams({ page: '1' });
 * <button onClick={() => setSearchParams({ page: '2' })}>{searchParams.get('page')}</button>;
 */
export function useSearchParams(
  defaultInit?: URLSearchParamsInit,
): [URLSearchParams, SetURLSearchParams] {
  const scope = useScope();
  const routing = useRouting();
  /* eslint-disable react-hooks/rules-of-hooks -- a component keeps its router */
  // The provider has warned that it cannot reach this router. The router's own hook still can.
  if (!routing) return reactRouter.useSearchParams(defaultInit);
  if (!scope.place.retained) {
    throw noProviderError('react-router', 'in the root route, or inside <BrowserRouter>');
  }
  const tracker = useTracker(scope, scope.place.useStore(), 'reads');
  const [defaults] = useState(() =>
    createDefaults(String(reactRouter.createSearchParams(defaultInit))),
  );
  return [
    useTrackedSearchParams(scope, tracker, defaults.lens, URLSearchParams),
    useBound({ ...routing, tracker, defaults }, setSearchParams),
  ];
}
