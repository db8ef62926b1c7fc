'use client';

import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useScope } from '../../../react/scope.js';
import { useBound } from '../../../react/use-latest.js';
import { useTracker } from '../../../react/use-view.js';
import { noProviderError, useTrackedSearchParams } from '../../shared/search-params/use-tracked.js';
import { useRouting } from '../provider.js';
import { createDefaults } from './defaults.js';
import { textOf, type SearchParamsInit, type SetSearchParams } from './init.js';
import { setSearchParams } from './setter.js';

/**
 * React Router's `useSearchParams`, tracked. `get`, `getAll` and `has` render the component for one
 * key. Iteration, `size` and `toString` render it for all. The setter never changes.
 *
 * @example
 * const [searchParams, setSearchParams] = useSearchParams({ page: '1' });
 * <button onClick={() => setSearchParams({ page: '2' })}>{searchParams.get('page')}</button>;
 */
export function useSearchParams(defaults?: SearchParamsInit): [URLSearchParams, SetSearchParams] {
  const scope = useScope();
  // That hook renders for every navigation, so it only stands in for parts that cannot be found.
  // eslint-disable-next-line react-hooks/rules-of-hooks -- a component keeps its router
  const routing = useRouting() ?? useNavigate();
  if (!scope.place.retained && typeof routing !== 'function') {
    throw noProviderError('react-router', 'in the root route, or inside <BrowserRouter>');
  }
  const tracker = useTracker(scope, scope.place.useStore(), 'reads');
  const [own] = useState(() => createDefaults(textOf(defaults)));
  return [
    useTrackedSearchParams(scope, tracker, own.lens, URLSearchParams),
    useBound({ routing, tracker, defaults: own }, setSearchParams),
  ];
}
