import React, { useState } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { EMPTY_QUERY, type Query } from '../../query/query.js';
import { attempt } from '../../runtime/callbacks.js';
import type { Store } from '../../store/store.js';
import type { Subscription, Render, SetState, StateUpdate } from '../../tracking/subscription.js';
import type { Lens } from '../../tracking/lens.js';
import type { ShownView } from '../../tracking/proxy.js';
import { Tracker } from '../../tracking/tracker.js';
import type { View } from '../../tracking/view.js';
import { noteSubscription } from '../dev/readers.js';
import type { Scope } from '../provider/scope.js';
import { useDiagnostics } from '../dev/use-diagnostics.js';
import { useEarlyEffect, type Bound } from '../lifecycle/use-latest.js';

/** All that one of our hooks keeps between renders. One object costs less than several of React's hooks. */
interface Hook {
  /** The subscription of the latest render. */
  latest?: Subscription;
  /** The subscription of the last commit. It differs from `latest` while React prepares another page. */
  committed?: Subscription;
  /** Its setter, as of the last commit. */
  setter?: Bound;
}

interface HookState extends StateUpdate {
  hook: Hook;
}

/** What one render of a hook has. */
export interface HookBinding extends Render {
  scope: Scope;
  hook: Hook;
  subscription: Subscription;
  setState: SetState;
}

const firstState = (): HookState => ({ id: 0, hook: {} });

/** A hook's own state, with a subscription for this store or feed. */
export function useSubscription(
  scope: Scope,
  origin: object,
  tracksAll: boolean,
  create: (inherited: View['inherited']) => Subscription,
): HookBinding {
  const [update, setState] = useState(firstState);
  const { hook } = update;
  const fits = (subscription?: Subscription): boolean =>
    subscription?.origin === origin && subscription.tracksAll === tracksAll;
  if (!fits(hook.latest)) {
    const before = hook.committed ?? hook.latest;
    hook.latest = fits(before) ? before! : create(before?.handOver());
    if (import.meta.env.DEV) noteSubscription(hook.latest, before);
  }
  return { scope, hook, subscription: hook.latest!, update, setState, query: undefined };
}

/** A hook's own state, with the subscription and the query that its scope's scheduling gives it on this store. */
export function useHook(scope: Scope, store: Store, track = scope.settings?.track): HookBinding {
  const { scheduling, connection } = scope;
  const feed = scheduling?.feedOf(store, connection);
  const tracksAll = track === 'all';
  const binding = useSubscription(scope, feed ?? store, tracksAll, (inherited) =>
    feed
      ? scheduling!.follow(feed, { tracksAll, inherited })
      : new Tracker(store, tracksAll, inherited),
  );
  binding.query =
    scheduling?.useQuery?.(store, connection) ?? connection.useQueryAhead?.(binding.subscription);
  return binding;
}

export const serverQueryOf = (scope: Scope, store: Store): Query =>
  scope.connection.serverQuery?.(store) ?? EMPTY_QUERY;

// Before React had `<Activity>`, it skipped the cleanup of an insertion effect that Suspense hides.
// There, a subscription that was kept alive by such an effect would never stop.
const HAS_ACTIVITY = 'Activity' in React;

/**
 * What a hook's subscription shows of its store. The component re-renders when something read from it changes.
 *
 * @param setter Becomes the hook's own when React commits the render, and then gets `setterValue`.
 */
export function useView(
  binding: HookBinding,
  lens: Lens,
  setter?: Bound,
  setterValue: unknown = binding,
): ShownView {
  const { scope, hook, subscription, setState } = binding;
  const getSnapshot = (): unknown => subscription.snapshot(lens, binding.query);
  const snapshot = useSyncExternalStore(subscription.subscribe, getSnapshot, () => {
    // React calls this only on a server, and while it hydrates.
    binding.query = serverQueryOf(scope, subscription.store);
    binding.isHydrating = true;
    return getSnapshot();
  });
  const view = subscription.viewFor(lens, binding);

  useEarlyEffect(() => {
    if (hook.committed && hook.committed !== subscription) hook.committed.setState = undefined;
    hook.committed = subscription;
    hook.setter = setter;
    if (setter) setter.value = setterValue;
    subscription.page = scope.connection.page;
    subscription.setState = setState;
    subscription.onCommit?.(view, binding);
    // From here on the hook is on screen, where it follows its store or its feed.
    binding.query = undefined;
    if (!HAS_ACTIVITY) return;
    return subscription.mount(() => {
      // The component is in an `<Activity>` that has never been shown.
      if (attempt(getSnapshot) !== snapshot) subscription.forceUpdate();
    });
  });
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the mode never changes while an app runs
  if (import.meta.env.DEV) useDiagnostics(subscription, view);
  return view;
}
