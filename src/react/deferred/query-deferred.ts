'use client';

import React, { createContext, createElement, Fragment, useEffect, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import { openView } from '../../tracking/proxy.js';
import type { Follower, Presenter } from '../follower.js';
import { ScopeProvider, type Deferral, type UseShown } from '../scope.js';
import { useCommitEffect } from '../use-commit-effect.js';
import { useFollowedView, useFollower } from '../use-follower.js';
import { useEarlyEffect } from '../use-latest.js';
import { usePeek } from '../use-peek.js';
import { Clock } from './clock.js';
import type { DeferredFeed } from './feed.js';
import { checkForLaggingField } from './field-check.js';

interface QueryDeferredProps {
  children?: ReactNode;
  /** Puts something around the children that shows whether they are behind the URL. */
  wrap?: (children: ReactNode, isBehind: boolean) => ReactNode;
}

// The boundary's state is a count of changes, from which all hooks of one render get the same query.
const Tick = /* @__PURE__ */ createContext<number | null>(null);

const OF_READS: Presenter = { open: (...args) => openView(...args, false) };
const OF_ALL: Presenter = { tracksAll: true, open: (...args) => openView(...args, true) };

const useQuery: Deferral['useQuery'] = (feed) =>
  (feed as DeferredFeed).queryAt(usePeek(Tick, () => false)!);

const useShown: UseShown = (tracker, lens, scope) => {
  const follower = tracker as Follower;
  return useFollowedView(follower, lens, useQuery(follower.feed), scope);
};

function deferralOf(clock: Clock): Deferral {
  const feedOf: Deferral['feedOf'] = (store, place) => clock.feedsAt(place.useStore)(store);
  return {
    feedOf,
    useQuery,
    useFollower: (store, place, tracksAll) =>
      useFollower(feedOf(store, place), tracksAll ? OF_ALL : OF_READS),
  };
}

function Boundary({ children, wrap }: QueryDeferredProps): ReactElement {
  const [clock] = useState(() => new Clock());
  const [deferral] = useState(() => deferralOf(clock));
  const [tick, setTick] = useState(0);
  const latest = useSyncExternalStore(
    clock.subscribe,
    () => clock.latest,
    () => 0,
  );
  const hasWaitingHooks = useSyncExternalStore(
    clock.subscribe,
    () => !!wrap && tick !== clock.latest && clock.hasWaitingHooks(),
    () => false,
  );

  // A parent that reads the same key gives us new children at once. They too wait for the transition.
  const onScreen = useRef(children);
  const shown = tick === latest ? children : onScreen.current;
  useEarlyEffect(() => {
    onScreen.current = shown;
    clock.setTick = setTick;
  });
  useCommitEffect(() => clock.onCommit(tick), [clock, tick]);
  if (import.meta.env.DEV) {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the mode never changes while an app runs
    useEffect(() => clock.subscribe(() => checkForLaggingField(deferral)), [clock, deferral]);
  }

  const content = createElement(
    Tick.Provider,
    { value: tick },
    createElement(ScopeProvider, { useShown, deferral }, shown),
  );
  return createElement(Fragment, null, wrap ? wrap(content, hasWaitingHooks) : content);
}

/**
 * Hooks below it get each change in a transition, so that typing never waits for them. Hooks
 * outside it, and the URL, change at once. On React 16 and 17 it only renders its children.
 *
 * @example
 * <><Search /><QueryDeferred><Results /></QueryDeferred></>
 */
export function QueryDeferred(props: QueryDeferredProps): ReactElement {
  const { children, wrap } = props;
  if ('startTransition' in React) return createElement(Boundary, props);
  return createElement(Fragment, null, wrap ? wrap(children, false) : children);
}
