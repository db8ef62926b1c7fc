'use client';

import React, { useCallback } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { changedKeys, type Query } from '../../query/query.js';
import { lensOf, useBinding, type Binding } from '../../react/delivery/binding.js';
import { scheduledBy } from '../../react/delivery/scheduling.js';
import type { Scheduling } from '../../react/provider/scope.js';
import { useView } from '../../react/delivery/use-view.js';
import { atOnce } from '../../runtime/callbacks.js';
import { urlKeysOf } from '../../schema/keys/url-keys.js';
import type { ParserMap, Values } from '../../schema/types.js';
import { follow } from '../../store/follow.js';
import { willLand } from '../../store/waiting.js';
import { holdsAll, type View } from '../../tracking/view.js';
import type { UseQueryStatesOptions } from '../use-query-states.js';
import { settledStoreOf } from './settled-store.js';

/** Whether a write is held back from a key that was read or, if none was, from any of the schema. */
function isWaiting(binding: Binding, view: View): boolean {
  const read = [...view.reads.values()].flatMap(({ name }) => name ?? []);
  const names = read.length ? read : Object.keys(binding.schema);
  const keys = names.flatMap((name) => urlKeysOf(binding, name));
  const held = changedKeys(binding.store.read(), binding.subscription.store.read(), keys);
  return held.some((key) => willLand(binding.store, key));
}

function inTransition(update: () => void): void {
  // React 16 and 17 have none.
  const { startTransition = atOnce } = React as Partial<typeof React>;
  startTransition(update);
}

const IN_A_TRANSITION = /* @__PURE__ */ scheduledBy(inTransition);

// Below `QueryDeferred`, it keeps step with the other hooks there.
const schedulingOf = (scheduling: Scheduling | undefined): Scheduling =>
  scheduling?.useQuery ? scheduling : IN_A_TRANSITION;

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
  const binding = useBinding(schema, options, { shownStore: settledStoreOf, schedulingOf });
  const { scope, store, subscription } = binding;
  const lens = lensOf(binding);
  const view = useView(binding, lens);
  // A render of a navigation may be ahead of the store.
  const newest = (): Query =>
    (!scope.scheduling!.useQuery && binding.query) || subscription.store.read();
  const isPending = useSyncExternalStore(
    useCallback((listener: () => void) => follow(store, listener), [store]),
    () => isWaiting(binding, view) || !holdsAll(view, newest(), lens),
    () => false,
  );
  return [view.shown as Values<Schema>, isPending];
}
