'use client';

import { useContext } from 'react';
import { ReadonlyURLSearchParams } from 'next/navigation.js';
import { useScope } from '../../../react/scope.js';
import { useTracker } from '../../../react/use-view.js';
import { entriesLens } from '../../shared/search-params/entries-lens.js';
import { noProviderError, useTrackedSearchParams } from '../../shared/search-params/use-tracked.js';
import { HasAdapter } from './provider.js';

/** In Next 14.1 the class only wraps a `URLSearchParams`. Its methods that throw still serve. */
function readOnlyClass(): typeof URLSearchParams {
  const own: object = ReadonlyURLSearchParams.prototype;
  if (own instanceof URLSearchParams) return ReadonlyURLSearchParams;
  class ReadOnly extends URLSearchParams {}
  const { append, delete: remove, set, sort } = own as URLSearchParams;
  Object.assign(ReadOnly.prototype, { append, delete: remove, set, sort });
  return ReadOnly;
}

const ReadOnly = /* @__PURE__ */ readOnlyClass();

/**
 * Next's `useSearchParams`, tracked. `get`, `getAll` and `has` render the component for one key.
 * Iteration, `size` and `toString` render it for all.
 *
 * @example
 * const page = useSearchParams().get('page');
 */
export function useSearchParams(): ReadonlyURLSearchParams {
  const scope = useScope();
  if (!useContext(HasAdapter)) throw noProviderError('next/app', 'in `app/layout`');
  const tracker = useTracker(scope, scope.place.useStore(), 'reads');
  return useTrackedSearchParams(scope, tracker, entriesLens, ReadOnly);
}
