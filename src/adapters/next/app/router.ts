import { sameQuery } from '../../../query/query.js';
import { splitUrl } from '../../../query/url.js';
import { all } from '../../../runtime/callbacks.js';
import { inSearch } from '../../../sources/browser/history-source.js';
import type { SourceWriteOptions } from '../../../store/source.js';
import { samePath } from '../../shared/page/path.js';
import { intercept } from '../../shared/patching/intercept.js';
import type { TreeProbe } from '../../shared/patching/tree-probe.js';
import { noteMissing } from '../../shared/set-up-problems.js';
import { insideAll } from '../../shared/sync/keep-pending.js';
import { isLinkClick, type Router, type RouterEvents } from '../../shared/sync/router.js';
import { showToNext } from './entry-state.js';
import { dropPushAfterWrite, findQueue, whenDone } from './queue.js';
import type { ActionQueue, RouterAction, RouterState } from './queue.js';
import { noteRefreshFor } from './stale-entries.js';
import { createTransitions, type Task } from './transitions.js';
import { hasSlots, isBeforeVersion16, watchRestores } from './tree.js';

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

export interface AppDriver extends Router {
  /** Whether Next is on its way to this query, and has not moved on since. */
  isHeadingFor(search: string): boolean;
  /** The next load is for an entry that Next has the URL of, but not the content. */
  onStaleEntry(): void;
}

export function appRouter({ router, probe, onLink }: AppContext): AppDriver {
  const transitions = createTransitions(probe);
  let queue: ActionQueue | undefined;
  // True while we tell Next of a write, so that we do not take its action for the app's.
  let isOwnCall = false;
  // What Back or Forward has found: other content that Next has yet to commit, or outdated content.
  const restored = { isUncommitted: false, isStale: false };

  const isHeadingFor = (search: string): boolean =>
    !queue?.state?.canonicalUrl || sameQuery(splitUrl(queue.state.canonicalUrl)[1], search);

  // Our writes.

  function asOwnCall<Result>(call: () => Result): Result {
    isOwnCall = true;
    try {
      return call();
    } finally {
      isOwnCall = false;
    }
  }

  /** Gives Next the URL. That call is outside our transition, where a refusal would be an uncaught error. */
  const show = (search: string): Promise<void> =>
    asOwnCall(() => {
      showToNext(inSearch.href(search));
      return transitions.run(() => {});
    });

  /** Has Next ask its server for the content of this query. */
  function load(search: string, options: SourceWriteOptions): Promise<unknown> {
    const refresh = (): void => router().refresh();
    const loadBy = (call: () => void): Promise<void> =>
      asOwnCall(() => transitions.run(() => insideAll(options.transitions, call)));

    const isAgain = !restored.isStale && queue?.state?.canonicalUrl && isHeadingFor(search);
    restored.isStale = false;
    // Earlier versions answer a navigation to the same URL from their cache.
    if (isAgain) return loadBy(refresh);
    if (!hasSlots()) return loadBy(() => router().replace(location.href, { scroll: false }));
    // With slots, a navigation to this page could be intercepted, and open it again as a modal.
    if (!isBeforeVersion16()) {
      return loadBy(() => {
        showToNext(inSearch.href(search));
        refresh();
      });
    }
    // Versions 14 and 15 lose a refresh that comes together with the new URL, so it goes after that.
    return show(search).then(() =>
      transitions.navigation() || !isHeadingFor(search) ? undefined : loadBy(refresh),
    );
  }

  // What the app has Next do.

  function runTask(task: Task, callback: () => void, { onFree }: RouterEvents): void {
    void transitions.runTask(task, callback).then(() => {
      if (transitions.isIdle()) restored.isUncommitted = false;
      onFree();
    });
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
      runTask({ kind: 'navigation', url }, dispatch, events);
    } else {
      if (action.type === 'server-action') events.onAction();
      runTask({ kind: 'fetch' }, dispatch, events);
    }
  }

  function onResult(
    before: RouterState,
    action: RouterAction,
    after: RouterState,
    { hasWritten }: RouterEvents,
  ): void {
    if (!transitions.isIdle() && action.type === 'navigate' && after?.canonicalUrl) {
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
    if (after.pushRef.mpaNavigation) transitions.giveUp();
    else if (action.type !== 'navigate' && after.canonicalUrl === before.canonicalUrl) {
      if (!before.pushRef?.pendingPush) dropPushAfterWrite(after.pushRef, hasWritten);
    }
  }

  function connect(events: RouterEvents): () => void {
    // Next patches history after the app's mount effects, so it is busy until the next commit.
    runTask({ kind: 'navigation' }, () => {}, events);
    queue = findQueue(probe.current);
    if (!queue) {
      if (import.meta.env.DEV)
        noteMissing("the queue of Next's App Router", 'a write may cancel a link or a redirect');
      return () => {};
    }
    return all(
      watchRestores((hasOtherContent) => {
        restored.isUncommitted = hasOtherContent;
      }),
      intercept(queue, 'dispatch', (call, [action]) =>
        onDispatch(call, action as RouterAction, events),
      ),
      intercept(queue, 'action', (call, args) => {
        const [before, action] = args as [RouterState, RouterAction];
        return whenDone(call(), (after) => onResult(before, action, after, events));
      }),
    );
  }

  return {
    canGoFirst: true,
    callsWhileCommitting: true,
    connect,
    isHeadingFor,
    follow: (search, options) => (options.shallow ? show(search) : load(search, options)),
    onStaleEntry() {
      restored.isStale = true;
    },
    isBusy: () => !!transitions.navigation(),
    isFetching: () => !transitions.isIdle(),
    linkedSearch() {
      const url = transitions.navigation()?.url;
      if (url?.origin === location.origin && samePath(url.pathname, location.pathname))
        return url.search;
    },
    isLoading: () => restored.isUncommitted,
    isOutdated: () => !!queue?.pending || !isHeadingFor(location.search),
  };
}
