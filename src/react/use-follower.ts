import React, { useState } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import type { Query } from '../query/query.js';
import type { Lens } from '../tracking/lens.js';
import type { ShownView } from '../tracking/proxy.js';
import type { Follower } from './follower.js';
import type { Scope } from './scope.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useEarlyEffect } from './use-latest.js';
import { serverQueryOf } from './use-view.js';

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
