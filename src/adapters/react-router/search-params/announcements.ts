// Tells a feed of each navigation at the moment, and in the way, that the router tells React.
import React from 'react';
import type { DataRouter, RouterState } from 'react-router';
import { parseQuery, sameQuery, type Query } from '../../../query/query.js';
import type { Schedule } from '../../../react/delivery/follower.js';
import { all, atOnce, soon } from '../../../runtime/callbacks.js';
import { currentEvent } from '../../../runtime/current-event.js';
import { intercept } from '../../shared/patching/intercept.js';
import { onRead } from '../../shared/patching/on-read.js';
import type { RouterFeed } from '../../shared/search-params/router-feed.js';
import { locationOf, ownRead, type HistoryNavigator } from '../declarative-router.js';
import { idOf, type Host } from '../location.js';

type Flags = Partial<Record<string, boolean>>;

/** What the router gives its subscribers beside its state. Version 6 has other names for these. */
type UpdateOptions = Partial<
  Record<`${'unstable_' | ''}${'flushSync' | 'viewTransitionOpts'}`, unknown>
>;

/** From version 7 the router renders in a transition, unless told not to. Version 6 must be told to. */
function scheduleOf({ probe, navigation }: Host): Schedule {
  const { future, useTransitions, unstable_useTransitions } = navigation as object as Flags & {
    future?: Flags;
  };
  const usesTransitions =
    future && !('v7_relativeSplatPath' in future)
      ? (useTransitions ?? unstable_useTransitions) !== false
      : probe.current?.findAbove((props) => (props.future as Flags)?.v7_startTransition);
  return (usesTransitions && React.startTransition) || atOnce;
}

/** Before 6.14, a data router renders in a way that no update of ours can join. */
export const canJoin = (data: DataRouter | undefined): boolean =>
  !data || 'json' in data.state.navigation;

function watchDataRouter(router: DataRouter, host: Host, feed: RouterFeed): () => void {
  const schedule = scheduleOf(host);
  let last = router.state.location;

  function onState({ location, historyAction }: RouterState, options: UpdateOptions = {}): void {
    if (location === last) return;
    last = location;
    const { search } = location;
    // When two of its navigations race, the router can arrive at one that the URL does not show.
    // After Back it arrives at the browser's own entry, with whatever has been written there since.
    const isBack = String(historyAction) === 'POP' && host.source.isRevisit!();
    const unlessInUrl = (): Query | undefined =>
      isBack || sameQuery(host.source.foresee(search), host.source.read())
        ? undefined
        : parseQuery(search);
    const query = feed.queryAtNewest({ id: idOf(location), search }, unlessInUrl);
    // With `flushSync`, the router has rendered already, or will within this call. In a view transition
    // it renders much later, and the hooks follow that commit before the browser paints.
    const isFlushed = options.flushSync ?? options.unstable_flushSync;
    const isAnimated = options.viewTransitionOpts ?? options.unstable_viewTransitionOpts;
    if (!isFlushed && !isAnimated) feed.expect(query, schedule);
  }

  let unsubscribe: (() => void) | undefined = router.subscribe(onState);
  // The provider subscribes in a microtask, and must hear of each update before we do.
  soon(() => {
    unsubscribe?.();
    unsubscribe &&= router.subscribe(onState);
  });
  return () => {
    unsubscribe?.();
    unsubscribe = undefined;
  };
}

function watchNavigator(
  navigator: HistoryNavigator,
  feed: RouterFeed,
  schedule: Schedule,
): () => void {
  let lastPop: Event | undefined;

  function announce(): void {
    const location = locationOf(navigator);
    feed.expect(feed.queryAtNewest({ id: idOf(location), search: location.search }), schedule);
  }

  function onCall(call: () => unknown): void {
    call();
    announce();
  }

  // React renders between two listeners of one `popstate`, so we must act inside the router's own.
  // We know that one by its reading the location.
  function onLocationRead(): void {
    const event = currentEvent();
    if (event?.type !== 'popstate' || event === lastPop || ownRead.isRunning) return;
    lastPop = event;
    announce();
  }

  return all(
    intercept(navigator, 'push', onCall),
    intercept(navigator, 'replace', onCall),
    'index' in navigator
      ? intercept(navigator, 'go', onCall)
      : onRead(navigator, 'location', onLocationRead),
  );
}

export function watchRouter(host: Host, feed: RouterFeed): (() => void) | undefined {
  const { navigator, data } = host;
  if (!canJoin(data)) return;
  return data
    ? watchDataRouter(data, host, feed)
    : watchNavigator(navigator as HistoryNavigator, feed, scheduleOf(host));
}
