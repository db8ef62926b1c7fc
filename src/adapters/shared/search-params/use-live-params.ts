import type { Query } from '../../../query/query.js';
import { Follower, type Feed } from '../../../react/delivery/follower.js';
import type { Scope } from '../../../react/provider/scope.js';
import { useEarlyEffect } from '../../../react/lifecycle/use-latest.js';
import { useSubscription, type HookBinding } from '../../../react/delivery/use-view.js';
import type { Location } from '../page/router-location.js';
import { presenterOf } from './live-params.js';
import type { RouterFeed } from './router-feed.js';

/**
 * A hook's own state, for views of the router's query as instances of this class. Below
 * `QueryDeferred` they have the query of the other hooks there.
 */
export function useLiveParams(
  scope: Scope,
  fromRouter: { feed: RouterFeed; location: Location; query: Query },
  Base: typeof URLSearchParams,
): [HookBinding, Feed] {
  const { scheduling, connection } = scope;
  const { store } = fromRouter.feed;
  const feed = scheduling?.useQuery ? scheduling.feedOf(store, connection) : fromRouter.feed;
  const binding = useSubscription(scope, feed, false, (inherited) => {
    const presenter = presenterOf(Base);
    return new Follower(feed, {
      tracksAll: false,
      inherited,
      presenter,
      schedule: scheduling?.schedule,
    });
  });
  binding.query = scheduling?.useQuery?.(store, connection) ?? fromRouter.query;
  useEarlyEffect(() => fromRouter.feed.onCommit(fromRouter.location));
  return [binding, feed];
}
