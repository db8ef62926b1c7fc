'use client';

import React, { useCallback } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { changedKeys, type Query } from '../../query/query.js';
import { lensOf, useBinding, type Binding } from '../../react/binding.js';
import { useViewAsState } from '../../react/transitions.js';
import { useDiagnostics } from '../../react/use-diagnostics.js';
import { serverQueryOf } from '../../react/use-view.js';
import { atOnce } from '../../runtime/callbacks.js';
import { urlKeysOf } from '../../schema/keys/url-keys.js';
import type { ParserMap, Values } from '../../schema/types.js';
import { follow } from '../../store/follow.js';
import type { Tracker } from '../../tracking/tracker.js';
import { holdsAll, type View } from '../../tracking/view.js';
import type { UseQueryStatesOptions } from '../use-query-states.js';
import { settledStoreOf } from './settled-store.js';

/** Whether a write is held back from a key that was read or, if none was, from any of the schema. */
function isWaiting(binding: Binding, view: View): boolean {
  const read = [...view.reads.values()].flatMap(({ name }) => name ?? []);
  const names = read.length ? read : Object.keys(binding.schema);
  const keys = names.flatMap((name) => urlKeysOf(binding, name));
  return changedKeys(binding.store.read(), binding.tracker.store.read(), keys).length > 0;
}

function inTransition(update: () => void): void {
  // React 16 and 17 have none.
  const { startTransition = atOnce } = React as Partial<typeof React>;
  startTransition(update);
}

/**
 * The values to fetch with. They leave out writes that are still debounced or throttled, and arrive
 * as a transition. `isPending` covers both waits.
 *
 * @example
 * const [{ q }, isPending] = useSettled(schema);
 * const { data } = useSuspenseQuery({ queryKey: ['teas', q], queryFn: () => findTeas(q) });
 */
export function useSettled<Schema extends ParserMap>(
  schema: Schema,
  options?: UseQueryStatesOptions<Schema>,
): [values: Values<Schema>, isPending: boolean] {
  const binding = useBinding(schema, options, settledStoreOf);
  const { scope, store, tracker } = binding;
  const lens = lensOf(binding);
  const serverQuery = (): Query => serverQueryOf(scope, store);
  /* eslint-disable react-hooks/rules-of-hooks -- a component keeps its boundary, and an app its mode */
  const view = scope.deferral
    ? scope.useShown!(tracker, lens, scope)
    : useViewAsState(tracker as Tracker, lens, serverQuery, inTransition);
  const isPending = useSyncExternalStore(
    useCallback((listener: () => void) => follow(store, listener), [store]),
    () => isWaiting(binding, view) || !holdsAll(view, tracker.store.read(), lens),
    () => false,
  );
  if (import.meta.env.DEV) useDiagnostics(tracker, view);
  return [view.shown as Values<Schema>, isPending];
}
