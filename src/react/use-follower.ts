import React, { useMemo, useRef, useState } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import type { Query } from '../query/query.js';
import { Follower, type Feed, type Presenter } from './follower.js';
import type { Lens } from '../tracking/lens.js';
import type { ShownView } from '../tracking/proxy.js';
import { noteTracker } from './readers.js';
import type { Scope } from './scope.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useDiagnostics } from './use-diagnostics.js';
import { useEarlyEffect } from './use-latest.js';
import { serverQueryOf } from './use-view.js';

export function useFollower(feed: Feed, presenter: Presenter): Follower {
  const last = useRef<Follower>(undefined);
  return useMemo(() => {
    const follower = new Follower(feed, presenter, last.current);
    if (import.meta.env.DEV) noteTracker(follower, last.current);
    last.current = follower;
    return follower;
  }, [feed, presenter]);
}

// `<Activity>` ends all other effects of what it hides, and would show it again with old values.
const useWhileMounted = 'Activity' in React ? React.useInsertionEffect : useCommitEffect;

/** What a follower shows of the query that this render has. */
export function useFollowedView(
  scope: Scope,
  follower: Follower,
  lens: Lens,
  query: Query,
): ShownView {
  const [woken, setWoken] = useState(0);
  useSyncExternalStore(follower.subscribe, follower.getVersion, () => {
    // React calls this only on a server, and while it hydrates.
    query = serverQueryOf(scope, follower.store);
    return follower.getVersion();
  });
  follower.joinsTransitions = !!scope.useShown;
  const view = follower.viewAt(query, lens, woken);
  useEarlyEffect(() => follower.onCommit(view, woken, setWoken));
  useWhileMounted(() => follower.feed.join(follower), [follower]);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the mode never changes while an app runs
  if (import.meta.env.DEV) useDiagnostics(follower, view);
  return view;
}
