import type { DataRouter, Location, RouterState } from 'react-router';
import { canTellRendering } from '../../react/internals/is-rendering.js';
import { all, soon } from '../../runtime/callbacks.js';
import type { SourceWriteOptions } from '../../store/source.js';
import { samePath } from '../shared/page/path.js';
import { onDocumentNavigation } from '../shared/patching/document-navigation.js';
import { intercept } from '../shared/patching/intercept.js';
import type { Verdicts } from '../shared/sync/guarded-entry.js';
import type { RouterEvents } from '../shared/sync/router.js';
import { watchAppNavigations } from './app-navigations.js';
import { openBlocker } from './blockers.js';
import { hasTwoSlashes } from './navigate.js';
import { leadsTo, start, type OwnNavigation } from './own-navigation.js';
import type { ReactRouter, Routing } from './routing.js';
import { watchStarts, type Starts } from './starts.js';
import { subscribeSecond } from './subscribe.js';
import { entryState } from './url-part.js';

// Navigations and fetchers that a router has handed over to the browser, and will never finish.
const handedOver = new WeakSet<object>();

/** The navigation and fetchers that are under way. */
const workOf = ({ navigation, fetchers }: RouterState): object[] =>
  [navigation, ...fetchers.values()].filter((it) => it.state !== 'idle' && !handedOver.has(it));

/** @param seenPosting Is kept up to date. The last state cannot tell, as version 6 changes it in place. */
function hasStartedPosting({ fetchers }: RouterState, seenPosting: WeakSet<object>): boolean {
  const started = [...fetchers.values()].filter(
    (it) => it.state === 'submitting' && !seenPosting.has(it),
  );
  started.forEach((fetcher) => seenPosting.add(fetcher));
  return started.length > 0;
}

/**
 * React Router in data or framework mode, or Remix.
 *
 * @param verdicts Hears what becomes of Back and Forward. A router in memory has none.
 */
export function dataRouter(router: DataRouter, routing: Routing, verdicts?: Verdicts): ReactRouter {
  const isInMemory = !verdicts;
  // The router's state when we last heard from it, and at the last write. Action data or an error
  // that came after that write is news to the user, and must outlive even a load.
  const seen = { last: router.state, atWrite: router.state };
  let own: OwnNavigation | undefined;
  // From a load of ours until the router is idle, as Back or a revalidation may take that load's place.
  let isDataAwaited = false;
  // Undefined until we have subscribed to the router. Before that, `RouterProvider` would miss a
  // navigation of ours, so the router counts as busy.
  let starts: Starts | undefined;

  /** Where the app's own navigation is going. */
  function destination(): Location | undefined {
    const { navigation } = router.state;
    const { location, formMethod } = navigation;
    const isOurs = location && !formMethod && leadsTo(own, router.state, location);
    return isOurs || handedOver.has(navigation) ? undefined : location;
  }

  const isBusy = (): boolean =>
    !starts ||
    starts.isStarting() ||
    !router.state.initialized ||
    !!destination() ||
    !!openBlocker(router.state);

  const isFetching = (): boolean =>
    router.state.revalidation !== 'idle' ||
    workOf(router.state).some((work) => work !== router.state.navigation);

  function linkedSearch(): string | undefined {
    const { location, navigation } = router.state;
    const to = navigation.state === 'loading' ? destination() : undefined;
    // A form's action leads to the query that the router has, which may lack our writes.
    if (to && samePath(to.pathname, location.pathname) && to.search !== location.search)
      return to.search;
  }

  function isLoading(): boolean {
    const { location, navigation } = router.state;
    if (own) return isDataAwaited;
    // The entry changes as a load ends, and React has yet to render the data.
    if (location !== seen.last.location) return seen.last.navigation.state === 'loading';
    if (!navigation.location) return false;
    if (isDataAwaited) return true;
    // After Back, the browser's entry changes before the load.
    return !isInMemory && navigation.location.key === (entryState()?.key ?? 'default');
  }

  function noteIfIdle(): void {
    if (!own && !router.state.navigation.location) isDataAwaited = false;
  }

  function follow(search: string, options: SourceWriteOptions): Promise<void> {
    const { actionData } = router.state;
    const keepsAction = options.shallow || actionData !== seen.atWrite.actionData;
    const navigation: OwnNavigation = { status: 'starting', search, options };
    own = navigation;
    const done = start(navigation, router, {
      isInMemory,
      actionData: keepsAction ? actionData : undefined,
    });
    isDataAwaited ||= !options.shallow;
    // `starts` has seen our own call, and must not take it for the app's.
    starts?.onState(router.state);
    routing.keepPending(options, done);
    navigation.done = done.finally(() => {
      if (own === navigation) own = undefined;
      noteIfIdle();
    });
    return navigation.done;
  }

  /** A fetcher's redirect does not abort a load, whose end would then bring the old page back. */
  function abortIfOvertaken({ location }: RouterState, last: RouterState): void {
    // There, our own load goes to another path.
    if (hasTwoSlashes(last)) return;
    const isOvertaken = location === last.location ? destination() : !leadsTo(own, last, location);
    if (isOvertaken) own?.controller?.abort();
  }

  /** Says whether the router has followed Back or Forward, or a blocker has stopped it. */
  function giveVerdict(state: RouterState, last: RouterState): void {
    const blocker = openBlocker(state);
    if (blocker && blocker !== openBlocker(last)) verdicts?.refuse();
    else if (state.location !== last.location || state.navigation !== last.navigation) {
      verdicts?.accept();
    }
  }

  function connect(events: RouterEvents): () => void {
    // Not from inside the router's own update, which it has yet to clean up after.
    const onFreeSoon = (): void => soon(events.onFree);
    const seenPosting = new WeakSet<object>();
    const watcher = watchStarts(events.onFree);
    const appNavigations = watchAppNavigations(router, {
      isInMemory,
      starts: watcher,
      own: () => own,
      onTraverse: events.onTraverse,
      isAtStake: () => events.isAtStake(routing.renderedSearch()),
      onNavigate(navigation) {
        events.onNavigate({ ...navigation, from: routing.renderedSearch() });
        own = undefined;
      },
    });

    function onState(state: RouterState): void {
      giveVerdict(state, seen.last);
      abortIfOvertaken(state, seen.last);
      appNavigations.onState(state, seen.last);
      routing.onUpdate();
      noteIfIdle();
      seen.last = router.state;
      starts = watcher;
      watcher.onState(router.state);
      // The router counts a fetcher's start only after this update, so a load can still go first.
      if (hasStartedPosting(state, seenPosting)) events.onAction();
      onFreeSoon();
    }

    seen.last = router.state;
    starts = undefined;
    return all(
      subscribeSecond(router, onState),
      () => watcher.onState(),
      appNavigations.stop,
      // A shallow navigation of ours takes a moment, and would skip this one's loaders too.
      intercept(
        router,
        'revalidate',
        (call) => own?.done?.then(call, call) ?? call(),
        () => canTellRendering() && !!own?.options.shallow,
      ),
      onDocumentNavigation(() => {
        workOf(router.state).forEach((work) => handedOver.add(work));
        onFreeSoon();
      }),
    );
  }

  return {
    isBusy,
    isFetching,
    isLoading,
    linkedSearch,
    follow,
    connect,
    // An error that has come since the write is news too, which a navigation would clear.
    wants: () => !router.state.errors || router.state.errors === seen.atWrite.errors,
    onLoadSkipped() {
      isDataAwaited = true;
    },
    currentKey: () => router.state.location.key,
    // In memory we hear of each change, and only when the router's state already has it.
    knownSearch: isInMemory ? undefined : () => router.state.location.search,
    onWrite() {
      seen.atWrite = router.state;
    },
  };
}
