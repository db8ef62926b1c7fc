import type { DataRouter, Location, NavigateFunction, NavigateOptions } from 'react-router';
import { diagnose } from '../../../diagnostics/stream.js';
import { toSearchParams } from '../../../query/encoding.js';
import { changesOf, parseQuery, withChanges } from '../../../query/query.js';
import { atOnce } from '../../../runtime/callbacks.js';
import type { Store } from '../../../store/store.js';
import type { Feed } from '../../../react/delivery/follower.js';
import type { Subscription } from '../../../tracking/subscription.js';
import { withTracking } from '../../../tracking/view.js';
import { isLeft } from '../../shared/page/page.js';
import { makeSnapshot } from '../../shared/search-params/live-params.js';
import type { RouterFeed } from '../../shared/search-params/router-feed.js';
import { ownPath, type HistoryNavigator } from '../declarative-router.js';
import type { Host } from '../location.js';
import { withOneSlash, targetFor } from '../navigate.js';
import type { Defaults } from './defaults.js';
import { textOf, type SetSearchParams } from './init.js';

export interface SetterContext {
  /** The router's parts or, where they cannot be used, its own function. */
  router: Pick<Host, 'navigator' | 'data' | 'navigation'> | NavigateFunction;
  feed: RouterFeed;
  /** The feed that the hook follows, which is another below `QueryDeferred`. */
  followed: Feed;
  subscription: Subscription;
  /** What the hook gave its component. */
  params?: URLSearchParams;
  defaults: Defaults;
  /** The hook's location, where `<Routes location>` gives it another than the router's. */
  elsewhere: Location | undefined;
}

/** A navigation of a setter's that has yet to reach the URL, as it does only after its loaders. */
interface Heading {
  from: string;
  to: string;
}

const headings = new WeakMap<Store, Heading>();

/** The query as it will be, with what has been written since the navigation set out. */
function upcomingSearch({ feed: { store }, defaults }: SetterContext): string {
  const query = store.read();
  const heading = headings.get(store);
  if (!heading) return defaults.lens.shown(query).search;
  return withChanges(heading.to, changesOf(heading.from, query.search));
}

const hasLoaders = ({ state }: DataRouter): boolean =>
  state.matches.some(({ route }) => route.loader);

function navigate(context: SetterContext, search: string, given?: NavigateOptions): void {
  const { router, feed, subscription, elsewhere } = context;
  const { store } = feed;
  if (import.meta.env.DEV) diagnose('set', { by: 'A setter', reader: subscription, search });
  if (typeof router === 'function') return void router(search || '?', given);
  const { navigator, data } = router;
  // The caller could see keys that the router has not heard of, so leaving one out means removing
  // it.
  const options = { ...given, isExact: true };
  if (!data) {
    const pathname = elsewhere
      ? router.navigation.basename.replace(/\/$/, '') + elsewhere.pathname
      : (navigator as HistoryNavigator).location.pathname;
    const to = { pathname: ownPath(navigator as HistoryNavigator, pathname), search, hash: '' };
    return navigator[options.replace ? 'replace' : 'push'](to, options.state, options);
  }
  // The router will render before it tells its subscribers, so the readers must be waiting.
  if (options.flushSync && !hasLoaders(data)) feed.expect(parseQuery(search), atOnce);
  const heading = { from: store.read().search, to: search };
  headings.set(store, heading);
  const to = elsewhere ? withOneSlash(elsewhere.pathname) + search : targetFor(data.state, search);
  void Promise.resolve(data.navigate(to, options)).finally(() => {
    if (headings.get(store) === heading) headings.delete(store);
  });
}

/** Navigates, as the router's own setter does. */
export function setSearchParams(
  context: SetterContext,
  ...[next, options]: Parameters<SetSearchParams>
): void {
  const { feed, followed, params, defaults } = context;
  const { store } = feed;
  const before = upcomingSearch(context);
  const text = withTracking(false, () =>
    textOf(typeof next === 'function' ? next(toSearchParams(before)) : next),
  );
  const search = text && `?${text}`;
  if (isLeft(store)) {
    if (import.meta.env.DEV) {
      const keys = [...changesOf(before, search).keys()];
      diagnose('dropped', { keys, cause: 'the router has left its page', isFault: true });
    }
    return;
  }
  // The caller may go on to read its object, or keep it, and the router's own would not change.
  if (params) makeSnapshot(params);
  // A write that is still debounced would otherwise land on top of this query.
  store.flush();
  defaults.endAfter?.(store.read(), () => followed.committed());
  navigate(context, search, options);
}
