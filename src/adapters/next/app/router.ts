import { startTransition } from 'react';
import { sameQuery } from '../../../query/query.js';
import { splitUrl } from '../../../query/url.js';
import { all } from '../../../runtime/callbacks.js';
import { inSearch } from '../../../sources/browser/history-source.js';
import { historyWatcher } from '../../../sources/browser/history-watcher.js';
import { callForAppRouter } from '../../../sources/browser/router-marks.js';
import { intercept } from '../../shared/patching/intercept.js';
import { samePath } from '../../shared/page/path.js';
import { isLinkClick, type Router, type RouterEvents } from '../../shared/sync/router.js';
import { noteMissing } from '../../shared/set-up-problems.js';
import { insideAll } from '../../shared/sync/keep-pending.js';
import type { TreeProbe } from '../../shared/patching/tree-probe.js';
import { markedState } from './entry-state.js';
import { findQueue, whenDone } from './queue.js';
import type { ActionQueue, PushRef, RouterAction, RouterState } from './queue.js';
import { noteRefreshFor } from './stale-entries.js';
import { hasSlots, isBeforeVersion16, savedTree } from './tree.js';

export interface AppRouter {
  replace(href: string, options: { scroll: boolean }): void;
  refresh(): void;
}

/** What the provider gives its router. */
export interface AppContext {
  router(): AppRouter;
  probe: { current: TreeProbe | null };
  /** Next is about to render another query on this page. An update in a transition joins that render. */
  onLink(search: string): void;
}

/** Has Next take this URL for its own, without a load. */
function showToNext(href: string): void {
  const state = markedState();
  // Next takes its own fields from the entry, and version 14.1 throws if they are gone.
  if (state !== history.state) history.replaceState(state, '');
  callForAppRouter(state, (unmarked) => history.replaceState(unmarked, '', href));
}

/**
 * After an action Next pushes its own URL, unless the browser has that. A write of ours, which may
 * come at any time before Next commits, is no reason for a new entry.
 */
function dropPushAfterWrite(pushRef: PushRef, hasWritten: () => boolean): void {
  let { pendingPush } = pushRef;
  Reflect.defineProperty(pushRef, 'pendingPush', {
    get: () => pendingPush && !hasWritten(),
    set(value: boolean) {
      pendingPush = value;
    },
  });
}

export interface AppDriver extends Router {
  /** Whether Next is on its way to this query, and has not moved on since. */
  isHeadingFor(search: string): boolean;
  /** The next load is for an entry that Next has the URL of, but not the content. */
  onStaleEntry(): void;
}

export function appRouter({ router, probe, onLink }: AppContext): AppDriver {
  let queue: ActionQueue | undefined;
  let isOwnCall = false;
  // The app's latest navigation, refresh or server action, until React has committed it.
  // Earlier ones commit before it does.
  let work: Promise<void> | undefined;
  // The same, for a navigation alone. `url` is where it goes, unless it is Back or Forward.
  let navigation: { commit: Promise<void>; url?: URL } | undefined;
  // Whether Back has led to an entry with other content than is on screen, which Next is yet to commit.
  let isRestoring = false;
  let isEntryStale = false;
  // Ends each wait for a commit.
  const waits = new Set<() => void>();

  /** Runs a callback in a transition, and resolves when Next has committed that or given up. */
  function commitOf(callback: () => void): Promise<void> {
    return new Promise((resolve) => {
      function end(): void {
        waits.delete(end);
        resolve();
      }
      waits.add(end);
      startTransition(() => {
        callback();
        void Promise.resolve(probe.current?.nextCommit()).then(end);
      });
    });
  }

  function asOwnCall<Result>(call: () => Result): Result {
    isOwnCall = true;
    try {
      return call();
    } finally {
      isOwnCall = false;
    }
  }

  function beBusyWith(callback: () => void, { onFree }: RouterEvents): Promise<void> {
    const commit = commitOf(callback);
    work = commit;
    void commit.then(() => {
      if (navigation?.commit === commit) navigation = undefined;
      if (work === commit) {
        work = undefined;
        isRestoring = false;
      }
      onFree();
    });
    return commit;
  }

  function onDispatch(dispatch: () => unknown, action: RouterAction, events: RouterEvents): void {
    if (isOwnCall || action.type === 'prefetch') {
      dispatch();
      // When a load of ours replaces another, version 15 would queue the next refresh or action
      // behind the one that it has discarded, and then wait for that for ever.
      if (queue!.pending && !queue!.pending.next) queue!.last = queue!.pending;
      return;
    }
    if (action.type === 'navigate' || action.type === 'restore') {
      const isPush = action.navigateType === 'push';
      events.onNavigate({ isPush, isExact: isLinkClick() || (isPush && !action.url?.search) });
      const url = action.type === 'navigate' ? action.url : undefined;
      navigation = { commit: beBusyWith(dispatch, events), url };
    } else {
      if (action.type === 'server-action') events.onAction();
      void beBusyWith(dispatch, events);
    }
  }

  function onResult(
    before: RouterState,
    action: RouterAction,
    after: RouterState,
    { hasWritten }: RouterEvents,
  ): void {
    if (work && action.type === 'navigate' && after?.canonicalUrl) {
      const [path, search] = splitUrl(after.canonicalUrl);
      if (samePath(path, location.pathname)) {
        // Next's transition began with the action, and has an update of the probe. Updating the
        // probe again has React commit our transition together with that one.
        void probe.current?.nextTransitionCommit();
        onLink(search);
      }
    }
    if (action.type === 'refresh' && after?.canonicalUrl && !isBeforeVersion16()) {
      noteRefreshFor(splitUrl(after.canonicalUrl)[1]);
    }
    if (!after?.pushRef) return;
    // Next has handed the navigation to the browser, and will never commit. If the answer is a
    // download, the page lives on, so we stop waiting.
    if (after.pushRef.mpaNavigation) waits.forEach((end) => end());
    else if (action.type !== 'navigate' && after.canonicalUrl === before.canonicalUrl) {
      if (!before.pushRef?.pendingPush) dropPushAfterWrite(after.pushRef, hasWritten);
    }
  }

  function watchRestores(): () => void {
    let shown = savedTree();
    return historyWatcher().subscribe((event) => {
      const tree = savedTree();
      // Next ignores an entry without its tree, such as that of a link to a fragment.
      if (event === 'popstate' && tree)
        isRestoring = JSON.stringify(tree) !== JSON.stringify(shown);
      else if (event === 'pushState' || event === 'replaceState') shown = tree ?? shown;
    });
  }

  const isHeadingFor = (search: string): boolean =>
    !queue?.state?.canonicalUrl || sameQuery(splitUrl(queue.state.canonicalUrl)[1], search);

  return {
    isHeadingFor,
    onStaleEntry() {
      isEntryStale = true;
    },
    canGoFirst: true,
    callsWhileCommitting: true,
    isBusy: () => !!navigation,
    isFetching: () => !!work,
    linkedSearch() {
      const url = navigation?.url;
      if (url?.origin === location.origin && samePath(url.pathname, location.pathname))
        return url.search;
    },
    isLoading: () => isRestoring,
    isOutdated: () => !!queue?.pending || !isHeadingFor(location.search),

    follow(search, { shallow, transitions }) {
      const href = inSearch.href(search);
      const refresh = (): void => router().refresh();
      const loadBy = (call: () => void): Promise<void> =>
        asOwnCall(() => commitOf(() => insideAll(transitions, call)));
      // The history call is made outside our transition, which would report a refusal as an
      // uncaught error.
      const show = (): Promise<void> =>
        asOwnCall(() => {
          showToNext(href);
          return commitOf(() => {});
        });
      if (shallow) return show();

      const isAgain = !isEntryStale && queue?.state?.canonicalUrl && isHeadingFor(search);
      isEntryStale = false;
      // Earlier versions answer a navigation to the same URL from their cache.
      if (isAgain) return loadBy(refresh);
      if (!hasSlots()) return loadBy(() => router().replace(location.href, { scroll: false }));
      // A navigation to this page could be intercepted, and open it again as a modal.
      if (isBeforeVersion16()) {
        // Versions 14 and 15 lose a refresh that comes together with the new URL, so it goes after
        // that.
        return show().then(() =>
          navigation || !isHeadingFor(search) ? undefined : loadBy(refresh),
        );
      }
      return loadBy(() => {
        showToNext(href);
        refresh();
      });
    },

    connect(events) {
      // Next patches history after the app's mount effects, and so before the next commit.
      navigation = { commit: beBusyWith(() => {}, events) };
      queue = findQueue(probe.current);
      if (!queue) {
        if (import.meta.env.DEV)
          noteMissing("the queue of Next's App Router", 'a write may cancel a link or a redirect');
        return () => {};
      }
      return all(
        watchRestores(),
        intercept(queue, 'dispatch', (call, [action]) =>
          onDispatch(call, action as RouterAction, events),
        ),
        intercept(queue, 'action', (call, args) => {
          const [before, action] = args as [RouterState, RouterAction];
          return whenDone(call(), (after) => onResult(before, action, after, events));
        }),
      );
    },
  };
}
