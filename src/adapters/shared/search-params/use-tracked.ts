import { useEffect } from 'react';
import { explain } from '../../../diagnostics/warning.js';
import type { Scope } from '../../../react/scope.js';
import { useView } from '../../../react/use-view.js';
import { soon } from '../../../runtime/callbacks.js';
import { follow } from '../../../store/follow.js';
import type { Tracker } from '../../../tracking/tracker.js';
import type { View } from '../../../tracking/view.js';
import { createParams, refresh } from './contents.js';
import type { EntriesLens } from './entries-lens.js';
import { trackedClassOf } from './tracked-class.js';

export const noProviderError = (adapter: string, place: string): Error =>
  new Error(
    explain(
      'usesearchparams-finds-no-provider',
      'useSearchParams needs the QueryProvider of ' +
        `"tracked-params/adapters/${adapter}" above it. Put one ${place}.`,
    ),
  );

const paramsByView = new WeakMap<View, URLSearchParams>();

/** The query as a real `URLSearchParams`, which is a new one when something read from it changes. */
export function useTrackedSearchParams(
  scope: Scope,
  tracker: Tracker,
  lens: EntriesLens,
  Base: typeof URLSearchParams,
): URLSearchParams {
  const { store } = tracker;
  const view = useView(scope, tracker, lens);
  if (!paramsByView.has(view)) paramsByView.set(view, createParams(view, trackedClassOf(Base)));
  const params = paramsByView.get(view)!;
  // The platform reads it without calling any method, as when it is the body of a `fetch`.
  useEffect(() => {
    refresh(params);
    // A view stands still until the event that wrote is over.
    return follow(store, () => soon(() => refresh(params)));
  }, [store, params]);
  return params;
}
