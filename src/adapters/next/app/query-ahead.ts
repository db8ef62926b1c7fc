// Next renders a link's server content first, and changes the URL as it commits. For the hooks to
// change in that commit, they must be in its render, and get the link's query there and nowhere else.
import { startTransition } from 'react';
import { parseQuery, type Query } from '../../../query/query.js';
import { usePeek } from '../../../react/internals/use-peek.js';
import type { Keeper } from '../../../tracking/keeper.js';
import { ProviderLocation, type RenderedLocation } from './location.js';

// The hooks that use the link's query. Others, as below `QueryDeferred`, get theirs from a feed.
const askers = new WeakSet<Keeper>();

export function useQueryAhead(keeper: Keeper): Query | undefined {
  const location = usePeek(ProviderLocation, () => false)!;
  askers.add(keeper);
  return location.host.source.queryAhead(location, keeper.store);
}

/** Next is about to render this query. A hook below `memo` would otherwise be left out. */
export function joinRender({ keepers, source }: RenderedLocation['host'], search: string): void {
  const query = parseQuery(source.foresee(search));
  for (const keeper of keepers) {
    if (askers.has(keeper) && keeper.differsIn(query)) startTransition(() => keeper.update());
  }
}
