import type { DataRouter, Location, RouterState, To } from 'react-router';
import { canTellRendering } from '../../react/internals/is-rendering.js';
import { all, soon } from '../../runtime/callbacks.js';
import { currentEvent } from '../../runtime/current-event.js';
import { historyWatcher, type HistoryEvent } from '../../sources/browser/history-watcher.js';
import type { SourceWriteOptions } from '../../store/source.js';
import { onDocumentNavigation } from '../shared/patching/document-navigation.js';
import type { Verdicts } from '../shared/sync/guarded-entry.js';
import { samePath } from '../shared/page/path.js';
import { intercept } from '../shared/patching/intercept.js';
import { isLinkClick, type Navigation, type RouterEvents } from '../shared/sync/router.js';
import { noteMissing } from '../shared/set-up-problems.js';
import { catchingController } from './abort-controller.js';
import { openBlocker } from './blockers.js';
import { entryState } from './url-part.js';
import { hasTwoSlashes, isHere, navigate } from './navigate.js';
import type { ReactRouter, Routing } from './routing.js';
import { watchStarts, type Starts } from './starts.js';
import { subscribeSecond } from './subscribe.js';

type NavigateOptions =
  | (Partial<Navigation> & {
      replace?: boolean;
      formData?: unknown;
      body?: unknown;
      fromRouteId?: string;
    })
  | undefined;

interface OwnNavigation {
  search: string;
  isLoad: boolean;
  done?: Promise<void>;
  controller?: AbortController;
}

// A form posts to the location that the router knows.
const SUBMISSION = { isPush: false, isExact: false };

function describeCall(to: To | null, options: NavigateOptions): Navigation {
  if (options?.formData || options?.body !== undefined) return SUBMISSION;
  const isPush = !options?.replace;
  // Early versions, and routes inside a `<Routes>`, give even their setter's call a path.
  const isResolved =
    typeof to === 'object' && !!to?.search && 'hash' in to && !options?.fromRouteId;
  const hasPath = typeof to === 'string' ? /^[^?#]/.test(to) : !!to?.pathname && !isResolved;
  return { isPush, isExact: options?.isExact || isLinkClick() || (isPush && hasPath) };
}

/** The navigation and fetchers that are under way. */
const workOf = ({ navigation, fetchers }: RouterState): object[] =>
  [navigation, ...fetchers.values()].filter(({ state }) => state !== 'idle');

/** A route whose loader has thrown has no data. Any navigation runs it again, whatever we ask. */
const hasFailedLoader = (state: RouterState): boolean =>
  !!state.errors &&
  state.matches.some(({ route }) => route.loader && state.loaderData[route.id] === undefined);

/**
 * React Router in data or framework mode, or Remix.
 *
 * @param verdicts Hears what becomes of Back and Forward. A router in memory has none.
 */
export function dataRouter(router: DataRouter, routing: Routing, verdicts?: Verdicts): ReactRouter {
  const isInMemory = !verdicts;
  // Work that the router has handed over to the browser, and will never finish.
  const handedOver = new WeakSet<object>();
  // The navigation by which the router follows a write.
  let own: OwnNavigation | undefined;
  // From a load of ours until the router is idle, as Back or a revalidation may take that load's place.
  let isDataAwaited = false;
  let isOwnCall = false;
  // Undefined until we have subscribed to the router. Before that, `RouterProvider` would miss a
  // navigation of ours, so the router counts as busy.
  let starts: Starts | undefined;
  // The router's state at the last write. Action data or an error that came later must outlive
  // even a load.
  let atWrite = router.state;
  // React's commit of the router's last state.
  let rendering: Promise<void> | undefined;
  // Its state when we last heard from it.
  let last = router.state;

  /** Where someone else's navigation is going. */
  function destination(): Location | undefined {
    const { state } = router;
    const { location, formMethod } = state.navigation;
    const isOurs = own && location && !formMethod && isHere(state, location, own.search);
    return isOurs || handedOver.has(state.navigation) ? undefined : location;
  }

  const isBusy = (): boolean =>
    !starts ||
    starts.isStarting() ||
    !router.state.initialized ||
    !!destination() ||
    !!openBlocker(router.state);

  const isFetching = (): boolean =>
    router.state.revalidation !== 'idle' ||
    [...router.state.fetchers.values()].some((it) => it.state !== 'idle' && !handedOver.has(it));

  function linkedSearch(): string | undefined {
    const { location, navigation } = router.state;
    const to = navigation.state === 'loading' ? destination() : undefined;
    // A form's action leads to the query that the router has, which may lack our writes.
    if (to && samePath(to.pathname, location.pathname) && to.search !== location.search)
      return to.search;
  }

  /** A fetcher's redirect does not abort a load, whose end would then bring the old page back. */
  function abortIfOvertaken({ location }: RouterState): void {
    const hasArrived = location !== last.location;
    // There, our own load goes to another path.
    if (hasTwoSlashes(last)) return;
    const isOvertaken = hasArrived ? own && !isHere(last, location, own.search) : destination();
    if (isOvertaken) own?.controller?.abort();
  }

  function noteIfIdle(): void {
    if (!own && !router.state.navigation.location) isDataAwaited = false;
  }

  function isLoading(): boolean {
    const { location, navigation } = router.state;
    if (own) return isDataAwaited;
    // The entry changes as a load ends, and React has yet to render the data.
    if (location !== last.location) return last.navigation.state === 'loading';
    if (!navigation.location) return false;
    if (isDataAwaited) return true;
    // After Back, the browser's entry changes before the load.
    return !isInMemory && navigation.location.key === (entryState()?.key ?? 'default');
  }

  function follow(search: string, options: SourceWriteOptions): Promise<void> {
    const { shallow, history } = options;
    const before = router.state;
    const keepsAction = shallow || before.actionData !== atWrite.actionData;
    const actionData = keepsAction ? before.actionData : undefined;
    const navigation: OwnNavigation = { search, isLoad: !shallow };
    own = navigation;
    isOwnCall = true;
    // In memory the router's entry is the only one, and it is not written until a load has ended.
    if (isInMemory && !shallow && (history === 'push' || !hasFailedLoader(before))) {
      void navigate(router, search, { replace: history === 'replace', shallow: true });
    }
    const replace = !(isInMemory && shallow && history === 'push');
    const start = (): Promise<void> => navigate(router, search, { replace, shallow, actionData });
    const done = shallow
      ? start()
      : catchingController(start, (controller) => {
          navigation.controller = controller;
        });
    isOwnCall = false;
    isDataAwaited ||= !shallow;
    // `starts` has seen our own call, and must not take it for someone else's navigation.
    starts?.onState(router.state);
    routing.keepPending(options, done);
    navigation.done = done.finally(() => {
      if (own === navigation) own = undefined;
      noteIfIdle();
    });
    return navigation.done;
  }

  function connect(events: RouterEvents): () => void {
    // Not from inside the router's own update, which it has yet to clean up after.
    const onFreeSoon = (): void => soon(events.onFree);
    const watcher = watchStarts(events.onFree);
    last = router.state;
    // Whether we heard of the navigation under way as it started.
    let isAnnounced = false;
    // The last state cannot tell, as version 6 changes its fetchers in place.
    const seenPosting = new WeakSet<object>();

    function onNavigate(navigation: Navigation): void {
      events.onNavigate({ ...navigation, from: routing.renderedSearch() });
      own = undefined;
      isAnnounced = true;
    }

    // `useSubmit` takes the router's methods during a render, so we learn of a form only from this.
    // The same goes for any navigation that started while no write was at stake.
    function noticeStart({ navigation }: RouterState): void {
      if (navigation.formMethod && navigation.location !== last.navigation.location) {
        const isSearchForm = navigation.formMethod.toUpperCase() === 'GET';
        const isPush = (navigation as { historyAction?: string }).historyAction !== 'REPLACE';
        if (navigation.state === 'submitting') onNavigate(SUBMISSION);
        // In memory it is too late to amend the entry: that would take a navigation.
        else if (isSearchForm) onNavigate({ isPush: isPush && !isInMemory, isExact: isPush });
      } else if (navigation.location && !isAnnounced && !own) {
        onNavigate({ isPush: false, isExact: false });
      }
    }

    // A search form with no loader to run pushes its entry without any change of the router's state
    // first.
    function onHistoryEvent(type: HistoryEvent): void {
      const isSearchForm = type === 'leave' && currentEvent()?.type === 'submit' && !isAnnounced;
      if (isSearchForm && watcher.isStarting()) onNavigate({ isPush: true, isExact: true });
    }

    // Early versions update their state before their history call, by when we could no longer tell
    // which query the navigation was built on. So it is reported now.
    function noticeArrival({ location, historyAction }: RouterState): void {
      const isAheadOfEntry = !isInMemory && entryState()?.key !== location.key;
      if (isAheadOfEntry && String(historyAction) !== 'POP' && !isAnnounced && !own) {
        onNavigate({ isPush: false, isExact: true });
      }
      isAnnounced = false;
    }

    function onState(state: RouterState): void {
      const blocker = openBlocker(state);
      if (blocker && blocker !== openBlocker(last)) verdicts?.refuse();
      else if (state.location !== last.location || state.navigation !== last.navigation) {
        verdicts?.accept();
      }
      abortIfOvertaken(state);
      if (state.location !== last.location) noticeArrival(state);
      noticeStart(state);
      // Now, to be in the transition that the router has just started.
      if (events.isLoadWatched()) rendering = routing.nextCommit();
      noteIfIdle();
      const posting = [...state.fetchers.values()].filter((it) => it.state === 'submitting');
      const isPosting = posting.some((fetcher) => !seenPosting.has(fetcher));
      posting.forEach((fetcher) => seenPosting.add(fetcher));
      last = router.state;
      starts = watcher;
      watcher.onState(router.state);
      // The router counts a fetcher's start only after this update, so a load can still go first.
      if (isPosting) events.onAction();
      onFreeSoon();
    }

    function isNavigateWatched(): boolean {
      watcher.onNavigateTaken();
      return canTellRendering() && !isOwnCall && events.isAtStake(routing.renderedSearch());
    }

    // A render that got a wrapper would run the app's effects again, and so submit a form twice.
    if (import.meta.env.DEV && !canTellRendering()) {
      noteMissing("React's dispatcher", "the router's own setter may undo a write");
    }
    starts = undefined;
    return all(
      subscribeSecond(router, onState),
      () => watcher.onState(),
      isInMemory ? undefined : historyWatcher().subscribe(onHistoryEvent),
      intercept(
        router,
        'navigate',
        (call, [to, options]) => {
          if (typeof to === 'number') events.onTraverse();
          else if (!isOwnCall) onNavigate(describeCall(to as To, options as NavigateOptions));
          watcher.onNavigateTaken();
          return call();
        },
        isNavigateWatched,
      ),
      // A shallow navigation of ours takes a moment, and would skip this one's loaders too.
      intercept(
        router,
        'revalidate',
        (call) => own?.done?.then(call, call) ?? call(),
        () => canTellRendering() && !!own && !own.isLoad,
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
    linkedSearch,
    follow,
    connect,
    nextCommit: () => rendering,
    // An error that has come since the write is news too, which a navigation would clear.
    wants: () => !router.state.errors || router.state.errors === atWrite.errors,
    isLoading,
    onLoadSkipped() {
      isDataAwaited = true;
    },
    currentKey: () => router.state.location.key,
    // In memory we hear of each change, and only when the router's state already has it.
    knownSearch: isInMemory ? undefined : () => router.state.location.search,
    onWrite() {
      atWrite = router.state;
    },
  };
}
