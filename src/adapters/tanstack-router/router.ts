import type { AnyRouter } from '@tanstack/react-router';
import { changesOf } from '../../query/query.js';
import { splitUrl, withSearch } from '../../query/url.js';
import { all } from '../../runtime/callbacks.js';
import { watchHistory } from '../../sources/browser/browser-store.js';
import type { SourceWriteOptions } from '../../store/source.js';
import { intercept } from '../shared/patching/intercept.js';
import { isLinkClick, type Router } from '../shared/sync/router.js';
import type { KeepPending } from '../shared/sync/keep-pending.js';
import { flush } from './flush.js';
import type { TanStackHistory } from './history.js';
import { tanStackLoads } from './loads.js';

/** Writes the router's history, byte for byte, and keeps its mask. `navigate` would do neither. */
function commit(
  router: AnyRouter,
  history: TanStackHistory,
  search: string,
  options: SourceWriteOptions,
  state: object | undefined,
): void {
  const { entries } = history;
  const before = entries.location;
  const location = history.location();
  const href = history.hrefFor(search);

  const ownHref = withSearch(location.href, search);
  void router.commitLocation({
    ...location,
    href: ownHref,
    publicHref: location.maskedLocation ? ownHref : href,
    searchStr: search,
    state: { ...location.state, ...state },
    replace: options.history === 'replace',
    resetScroll: options.scroll,
    hashScrollIntoView: false,
    viewTransition: false,
    ignoreBlocker: true,
  });

  // The router skips a change that it reads as none, such as from `1.0` to `1`.
  if (entries.location === before) {
    router.shouldViewTransition = false;
    entries[options.history](href, { ...before.state, ...state }, { ignoreBlocker: true });
  }
  // The router would pass the change on to the browser a moment later.
  flush(entries);
}

/**
 * This router changes the URL before it loads, and hears of every history call. So it takes each
 * write at once, and a load that is under way on the page goes on with our keys added.
 */
export function tanStackRouter(
  router: AnyRouter,
  history: TanStackHistory,
  keepPending: KeepPending,
): Router {
  let isOwnCall = false;
  const loads = tanStackLoads(router, history, () => isOwnCall);

  return {
    isBusy: history.isBlocked,
    isLoading: loads.isLoading,
    onLoadSkipped: loads.skip,
    follow(search, options) {
      // The router loads on each history change, and `invalidate` loads too. So the first is muted:
      // before 1.170.19 it would even swallow the second.
      const { subscribers } = history.entries;
      const load = router.load as () => void;
      const keys = [...changesOf(history.read(), search).keys()];
      const state = loads.note(keys, options.shallow);
      const isMuted = !options.shallow && subscribers?.delete(load);
      isOwnCall = true;
      try {
        commit(router, history, search, options, state);
      } finally {
        isOwnCall = false;
        if (isMuted) subscribers.add(load);
      }
      // The router leaves the scroll position to the hash, which we have asked it to ignore.
      if (options.scroll && history.entries.location.hash && history.isInBrowser()) scrollTo(0, 0);
      if (!options.shallow) keepPending(options, loads.load());
      return Promise.resolve();
    },
    connect: ({ onNavigate, onFree, isAtStake }) =>
      all(
        loads.connect(onFree),
        intercept(
          history.entries,
          'push',
          (call, [href]) => {
            if (isOwnCall) return call();
            // The router has just set this flag for the app's navigation. A pending write of ours
            // lands first, and would clear it.
            const { shouldViewTransition } = router;
            const isExact = isLinkClick() || !splitUrl(href as string)[1];
            onNavigate({ isPush: true, isExact });
            router.shouldViewTransition = shouldViewTransition;
            return call();
          },
          isAtStake,
        ),
        // A blocked Back has been undone.
        watchHistory((event) => {
          if (event === 'popstate') setTimeout(onFree);
        }),
      ),
  };
}
