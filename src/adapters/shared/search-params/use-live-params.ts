import type { Query } from '../../../query/query.js';
import type { Follower } from '../../../react/follower.js';
import type { Scope } from '../../../react/scope.js';
import { useDiagnostics } from '../../../react/use-diagnostics.js';
import { useFollowedView, useFollower } from '../../../react/use-follower.js';
import type { Location } from '../router-location.js';
import type { EntriesLens } from './entries-lens.js';
import { presenterOf } from './live-params.js';
import type { RouterFeed } from './router-feed.js';

/**
 * The query of the router's render as a real `URLSearchParams`, which is a new one when something
 * read from it changes. Below `QueryDeferred` it has the query of the other hooks there.
 */
export function useLiveParams(
  scope: Scope,
  fromRouter: { feed: RouterFeed; location: Location; query: Query },
  lens: EntriesLens,
  Base: typeof URLSearchParams,
): [URLSearchParams, Follower] {
  const { deferral } = scope;
  const feed = deferral?.feedOf(fromRouter.feed.store, scope.place) ?? fromRouter.feed;
  const query = deferral?.useQuery(feed) ?? fromRouter.query;
  const follower = useFollower(feed, presenterOf(Base));
  follower.joinsTransitions = !!scope.useShown;
  const view = useFollowedView(follower, lens, query, scope, () =>
    fromRouter.feed.onCommit(fromRouter.location),
  );
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the mode never changes while an app runs
  if (import.meta.env.DEV) useDiagnostics(follower, view);
  return [view.shown as URLSearchParams, follower];
}
