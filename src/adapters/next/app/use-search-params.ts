'use client';

import { useContext } from 'react';
import { ReadonlyURLSearchParams } from 'next/navigation.js';
import { useScope } from '../../../react/provider/scope.js';
import { usePeek } from '../../../react/internals/use-peek.js';
import { useView } from '../../../react/delivery/use-view.js';
import { attempt } from '../../../runtime/callbacks.js';
import { entriesLens } from '../../shared/search-params/entries-lens.js';
import { noProviderError } from '../../shared/set-up-problems.js';
import { feedOf } from '../../shared/search-params/router-feed.js';
import { useLiveParams } from '../../shared/search-params/use-live-params.js';
import { watchQueue } from './announcements.js';
import { ProviderLocation } from './location.js';
import { HasAdapter } from './provider.js';

/** In Next 14.1 its class only wraps a `URLSearchParams`, so we borrow just the methods that throw. */
function readOnlyClass(): typeof URLSearchParams {
  // A test's mock of Next may lack the class.
  if (import.meta.env.DEV && !attempt(() => ReadonlyURLSearchParams)) return URLSearchParams;
  const own: object = ReadonlyURLSearchParams.prototype;
  if (own instanceof URLSearchParams) return ReadonlyURLSearchParams;
  class ReadOnly extends URLSearchParams {}
  const { append, delete: remove, set, sort } = own as URLSearchParams;
  Object.assign(ReadOnly.prototype, { append, delete: remove, set, sort });
  return ReadOnly;
}

const ON_SERVER = { id: '', search: '' };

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
  const store = scope.connection.useStore();
  const provided = usePeek(ProviderLocation, (location) =>
    feedOf(store, location.host, watchQueue).isBehind(location),
  );
  const feed = feedOf(store, provided?.host, watchQueue);
  const location = provided ?? ON_SERVER;
  const query = feed.queryAt(location, () => provided?.host.source.queryAhead(provided, store));
  const [binding] = useLiveParams(scope, { feed, location, query }, ReadOnly);
  return useView(binding, entriesLens).shown as ReadonlyURLSearchParams;
}
