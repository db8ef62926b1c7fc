import React, { useRef, useState } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import type { Query } from '../query/query.js';
import type { Lens } from '../tracking/lens.js';
import type { ShownView } from '../tracking/proxy.js';
import { Follower, type Feed, type Presenter } from './follower.js';
import { noteTracker } from './readers.js';
import type { Scope } from './scope.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useEarlyEffect } from './use-latest.js';
import { serverQueryOf } from './use-view.js';

/** A hook's follower of this feed. */
export function useFollower(feed: Feed, presenter: Presenter): Follower {
  const last = useRef<Follower>(undefined);
  const fits = (it?: Follower): boolean => it?.feed === feed && it.presenter === presenter;
  if (fits(last.current)) return last.current!;
  // While React renders another page in a transition, the screen may still need its own.
  const before = last.current?.onScreen ? last.current : last.current?.before;
  last.current = fits(before) ? before! : new Follower(feed, presenter, before);
  if (import.meta.env.DEV) noteTracker(last.current, before);
  return last.current;
}

/** What a follower shows of the query that this render has. */
export function useFollowedView(
  follower: Follower,
  lens: Lens,
  query: Query,
  scope: Scope,
  beforeCommit?: () => void,
): ShownView {
  const [woken, setWoken] = useState(0);
  useSyncExternalStore(follower.subscribe, follower.getVersion, () => {
    // React calls this only on a server, and while it hydrates.
    query = serverQueryOf(scope, follower.store);
    return follower.getVersion();
  });
  const view = follower.viewAt(query, lens, woken);
  useEarlyEffect(() => {
    beforeCommit?.();
    follower.onCommit(view, woken, setWoken);
  });
  // `<Activity>` ends all other effects of what it hides, and would show it again with old values.
  const useWhileMounted = 'Activity' in React ? React.useInsertionEffect : useCommitEffect;
  useWhileMounted(() => follower.feed.join(follower), [follower]);
  return view;
}
