import { startTransition } from 'react';
import { applyChanges, parseQuery } from '../../../query/query.js';
import { splitUrl } from '../../../query/url.js';
import { atOnce } from '../../../runtime/callbacks.js';
import { isLeft } from '../../shared/page/page.js';
import { intercept } from '../../shared/patching/intercept.js';
import { samePath } from '../../shared/page/path.js';
import type { RouterFeed } from '../../shared/search-params/router-feed.js';
import type { RenderedLocation } from './location.js';
import { findQueue, whenDone, type RouterAction, type RouterState } from './queue.js';

/** Tells a feed of each query that Next is about to render on this page. */
export function watchQueue(
  { source, probe }: RenderedLocation['host'],
  feed: RouterFeed,
): (() => void) | undefined {
  const { store } = feed;

  function onResult(before: RouterState, { type }: RouterAction, after: RouterState): void {
    if (!after?.canonicalUrl || after.canonicalUrl === before.canonicalUrl) return;
    const [path, search] = splitUrl(after.canonicalUrl);
    // Every hook renders for another page anyway.
    if (!samePath(path, location.pathname) || isLeft(store)) return;
    const query = applyChanges(parseQuery(source.foresee(search)), store.pending);
    // Next sets the state for Back, or for a history call, as soon as it has it.
    if (type === 'restore') return feed.expect(query, atOnce);
    // Otherwise Next's transition began with the action, and has an update of the probe. Updating
    // the probe again has React commit our transition together with that one.
    void probe.current?.nextTransitionCommit();
    feed.expect(query, startTransition);
  }

  const queue = findQueue(probe.current);
  return (
    queue &&
    intercept(queue, 'action', (call, args) =>
      whenDone(call(), (after) => onResult(...(args as [RouterState, RouterAction]), after)),
    )
  );
}
