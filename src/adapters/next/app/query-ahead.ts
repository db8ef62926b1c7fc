// Next renders a link's server content first, and changes the URL as it commits. For the hooks to
// change in that commit, they must be in its render, and get the link's query there and nowhere else.
import { startTransition } from 'react';
import { parseQuery, type Query } from '../../../query/query.js';
import { usePeek } from '../../../react/internals/use-peek.js';
import type { Subscription } from '../../../tracking/subscription.js';
import { ProviderLocation, type RenderedLocation } from './location.js';

// The hooks that use the link's query. Others, as below `QueryDeferred`, get theirs from a feed.
const askers = new WeakSet<Subscription>();

export function useQueryAhead(subscription: Subscription): Query | undefined {
  const location = usePeek(ProviderLocation, () => false)!;
  askers.add(subscription);
  return location.host.source.queryAhead(location, subscription.store);
}

/** Next is about to render this query. A hook below `memo` would otherwise be left out. */
export function joinRender(
  { subscriptions, source }: RenderedLocation['host'],
  search: string,
): void {
  const query = parseQuery(source.foresee(search));
  for (const subscription of subscriptions) {
    if (askers.has(subscription) && subscription.differsIn(query))
      startTransition(() => subscription.forceUpdate());
  }
}
