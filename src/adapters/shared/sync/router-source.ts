import React from 'react';
import { warn } from '../../../diagnostics/warning.js';
import { changesOf, sameQuery } from '../../../query/query.js';
import { isSurelyNotRendering } from '../../../react/internals/is-rendering.js';
import { addTo, all, soon } from '../../../runtime/callbacks.js';
import { takeQueryWrittenOver } from '../../../sources/browser/history-source.js';
import { historyWatcher, type HistoryEvent } from '../../../sources/browser/history-watcher.js';
import { createEvents } from '../../../sources/events.js';
import { withRetained } from '../../../sources/retained.js';
import type { Loads } from '../../../store/loads.js';
import { PLAIN_WRITE } from '../../../store/options.js';
import type { QuerySource, SourceWriteOptions } from '../../../store/source.js';
import { notify as notifyListeners } from '../../../store/subscriptions.js';
import type { Address, Entry } from './entry.js';
import type { Navigation, Router } from './router.js';
import {
  INITIAL_STATE,
  meaningOf,
  nextState,
  optionsOfPutBack,
  owesLoad,
  whatToTell,
} from './sync-state.js';
import type { Meaning, SyncEvent } from './sync-state.js';

/** What a source needs to know of the hooks. */
interface PagesState {
  /** The keys that stay across navigations. A foreseen query has them too. */
  retained(): string[];
  /** Each write that has yet to reach the source. */
  pending(): { options: SourceWriteOptions; dueAt?: number }[];
}

/** A source for a router, which has pages. Nothing in it touches `window` before `connect`. */
export interface RouterSource extends QuerySource, Pick<Entry, 'path' | 'isInBrowser'> {
  /** Watches the router until the result is called. */
  connect(pages: PagesState): () => void;
  /** Reports the old path when the app changes the path through history, and the router stays. */
  onRename(listener: (oldPath: string) => void): () => void;
  /** What the query will be if the router arrives at this one, on the current page. */
  foresee(search: string): string;
  /** The query that another page will have, if the router arrives there with this one. */
  foreseePage(search: string): string;
  /** Whether the router has put this query in the entry, and has yet to hear of our writes to it. */
  isWrittenOver(search: string): boolean;
  /** Tells the router of any waiting write, as after the `notifyRouter` prop has changed. */
  notify(): void;
  /** Has the router load the current entry's data, once it is free. */
  reload(): void;
  /** Whether a write with `shallow: false` has yet to reach the source. */
  hasPendingLoad(): boolean;
  /** Whether a load of ours has yet to start, or to end. */
  owesLoad(): boolean;
  readonly loads: Loads;
}

/**
 * Hooks usually hear of others' changes in a microtask. One that the router renders before then would
 * be ahead of the rest. React 16 and 17 would render the hooks at once, and so ahead of the router.
 */
function notifyHooks(): void {
  if ('startTransition' in React && isSurelyNotRendering()) notifyListeners();
}

/**
 * Writes the entry at once, whatever the router is doing, and tells the router when it is free.
 * Until then the router may write its old query back, and our writes are put on top again.
 */
export function routerSource(entry: Entry, router: Router): RouterSource {
  const { subscribe, emit } = createEvents();
  const renameListeners = new Set<(oldPath: string) => void>();
  const loadListeners = new Set<() => void>();
  let state = INITIAL_STATE;
  let pages: PagesState | undefined;
  // The entry has a preview of letters, and the router is to hear nothing until typing rests.
  let isResting = false;

  function dispatch(event: SyncEvent): void {
    state = nextState(state, event);
    onLoadMayChange();
  }

  function onLoadMayChange(): void {
    if (loadListeners.size) soon(() => loadListeners.forEach((listener) => listener()));
  }

  function linkedKeys(): string[] {
    const search = router.linkedSearch?.();
    return search === undefined ? [] : [...changesOf(entry.read(), search).keys()];
  }

  function isLoading(): boolean {
    const { waiting } = state.phase;
    // A load that the router will not be told of would never end.
    const isRefused = waiting?.shallow === false && router.wants?.(waiting) === false;
    return (owesLoad(state) && !isRefused) || !!router.isLoading?.() || linkedKeys().length > 0;
  }

  const hasPendingLoad = (): boolean => !!pages?.pending().some(({ options }) => !options.shallow);

  const noteEntry = (): void => dispatch({ type: 'entryChanged', entry: entry.address() });

  const knownSearch = (): string => router.knownSearch?.() ?? state.known.search;

  const interpret = (address: Address, isPush: boolean): Meaning =>
    meaningOf(state, {
      address,
      isPush,
      // A second router builds on the last call of either, and not on what ours has arrived at.
      knownSearch: state.secondRouter ? state.known.search : knownSearch(),
      isOutdated: router.isOutdated?.(),
    });

  const retaining = (search: string): string =>
    withRetained(search, state.entry.search, pages?.retained());

  // Telling the router.

  const isOccupied = (): boolean => router.isBusy() || !!router.isFetching?.();

  function tell(search: string, options: SourceWriteOptions): void {
    dispatch({ type: 'told', search, options });
    function finish(): void {
      const isLatest = state.phase.underWay === options;
      dispatch({ type: 'followed', options });
      if (isLatest) tellIfFree();
    }
    function fail(error: unknown): void {
      warn('the-router-has-an-old-query', 'The router failed to follow a write.', error);
      finish();
    }
    try {
      router.follow(search, options).then(finish, fail);
    } catch (error) {
      fail(error);
    }
  }

  /** @param search The query that the entry is about to get, if not the one that it has. */
  function tellIfFree(search = entry.read()): void {
    onLoadMayChange();
    const isLoad = state.phase.waiting?.shallow === false;
    if (isResting || (isLoad ? router.isBusy() : isOccupied())) return;
    dispatch({ type: 'routerFree' });
    const { waiting } = state.phase;
    if (!waiting || router.wants?.(waiting) === false) return;
    const options = whatToTell(state, search, knownSearch());
    if (options === 'nothing') dispatch({ type: 'foundLevel' });
    else if (options !== 'nothing yet') tell(search, options);
  }

  const notify = (): void => tellIfFree();

  // For use inside someone else's history call, where a navigation must not start.
  const notifySoon = (): void => void setTimeout(notify);

  /** A write that is held in memory is lost with its entry, so the router is told even if it is busy. */
  function saveHeldWrites(): void {
    const { waiting } = state.phase;
    if (!waiting || !entry.isHeld()) return;
    if (!waiting.shallow) router.onLoadSkipped?.();
    tell(entry.read(), { ...waiting, shallow: true });
  }

  // Our writes.

  function writeThenTell(search: string, options: SourceWriteOptions): void {
    const isPush = options.history === 'push';
    if (isPush && !isOccupied()) saveHeldWrites();
    entry.write(search, isPush);
    // Where only the router can put the letters in the URL, it must hear of them after all.
    if (isResting && entry.isHeld()) isResting = !isPush && !!entry.showHeld?.();
    noteEntry();
    // A write that lands as its entry is left asks for no load. But the navigation may be refused,
    // or may lack our keys, so a `shallow: false` among them must be remembered.
    const isLoadOwed = options.leaving && hasPendingLoad();
    dispatch({ type: 'wrote', options: isLoadOwed ? { ...options, shallow: false } : options });
    if (options.leaving) notifySoon();
    else notify();
  }

  /**
   * If the router makes its history call at once, the entry has nothing left to write. Our hooks
   * still commit before the router does, as a controlled field needs its value within the event.
   */
  function tellThenWrite(search: string, options: SourceWriteOptions): void {
    const address = entry.address(search);
    dispatch({ type: 'entryChanged', entry: address });
    dispatch({ type: 'wrote', options });
    try {
      tellIfFree(search);
      entry.write(search, false, address.href);
    } finally {
      noteEntry();
    }
  }

  // What others do.

  function putBack(search: string, href?: string): void {
    try {
      entry.write(search, false, href);
    } catch (error) {
      warn('the-url-lags-behind', `The URL refused to take "${search}" back.`, error);
    }
  }

  /**
   * Handles a history call by the router. Returns whether another entry or page has become current.
   */
  function onRouterCall(isPush: boolean): boolean {
    const address = entry.address();
    const meaning = interpret(address, isPush);
    if (meaning.kind === 'answer') {
      dispatch({ type: 'routerAnswered', address, isPush });
      // Routers re-encode the query, and forget a renamed path or a default locale.
      putBack(state.entry.search, state.entry.href);
      return false;
    }
    const before = state;
    dispatch({ type: 'routerMoved', address });
    if (router.hasMadeEntry) soon(() => checkAuthor(before.entry.path, address));
    const isLeft = isPush || meaning.kind === 'departure';
    if (meaning.kind === 'change' && meaning.search !== address.search) {
      putBack(meaning.search);
      dispatch({
        type: 'wrote',
        options: optionsOfPutBack(before, address.search, meaning.search),
      });
      notifySoon();
    } else if (isLeft) dispatch({ type: 'abandoned' });
    return isLeft;
  }

  /** Our router stays on its page when a second one moves, just as when the app renames the path. */
  function checkAuthor(pathBefore: string, address: Address): void {
    if (state.known !== address) return;
    const isOurs = router.hasMadeEntry!();
    dispatch({ type: 'authorFound', isOurs, hasPathChanged: address.path !== pathBefore });
    if (isOurs) return;
    renameListeners.forEach((listener) => listener(pathBefore));
    emit('change');
  }

  function onAppCall(isPush: boolean): boolean {
    const { path } = state.entry;
    if (entry.path() !== path) renameListeners.forEach((listener) => listener(path));
    return isPush;
  }

  function onPop(isTraversal: boolean): boolean {
    dispatch({ type: 'routerRead', address: entry.address() });
    if (isTraversal) dispatch({ type: 'abandoned' });
    return isTraversal;
  }

  const isFragmentMove = (): boolean =>
    entry.isInBrowser() &&
    historyWatcher().hasOnlyHashChanged() &&
    entry.path() === state.entry.path &&
    entry.read() === state.entry.search;

  function onEntryEvent(event: HistoryEvent, isByRouter: boolean): void {
    if (event === 'leave') return leave();
    if (event === 'flush') return emit(event);
    const { search } = state.entry;
    const onCall = isByRouter ? onRouterCall : onAppCall;
    const isPop = event === 'popstate' || event === 'announce';
    const isTraversal = event === 'popstate' && !isFragmentMove();
    const isLeft = isPop ? onPop(isTraversal) : onCall(event === 'pushState');
    noteEntry();
    if (isLeft) {
      dispatch({ type: 'entryLeft', isRevisit: isPop });
      emit('discard');
    }
    emit('change');
    // This may have dropped the write that would end the rest.
    if (isResting && (isLeft || state.entry.search !== search)) {
      isResting = false;
      notifySoon();
    }
    if ((isByRouter || isPop) && !router.callsWhileCommitting) notifyHooks();
  }

  /** Has pending writes land on the entry that is about to be left. */
  function leave(): void {
    dispatch({ type: 'leaving' });
    emit('leave');
    saveHeldWrites();
  }

  function onNavigate({ isPush, isExact, from }: Navigation): void {
    const known = knownSearch();
    dispatch({ type: 'navigationStarting', isPush });
    if (isPush) leave();
    // An exact navigation was made in view of every write. Any other keeps those that it has missed.
    const origin = isExact ? { search: entry.read() } : { search: known, rendered: from };
    dispatch({ type: 'navigationStarted', ...origin });
  }

  function onAction(): void {
    const isLoadDue = pages!.pending().some(({ options, dueAt }) => !options.shallow && !dueAt);
    if (isLoadDue) emit('flush');
  }

  function isAtStake(rendered = entry.read()): boolean {
    const { name } = state.phase;
    if (pages!.pending().length) return true;
    return name === 'level' ? !sameQuery(rendered, entry.read()) : name !== 'watching';
  }

  return {
    path: entry.path,
    read: entry.read,
    delay: entry.delay,
    isInBrowser: entry.isInBrowser,
    isRevisit: () => state.isRevisit,
    subscribe,
    notify,
    loads: {
      isLoading,
      linkedKeys,
      nextCommit: router.nextCommit,
      subscribe: (listener) => addTo(loadListeners, listener),
    },
    hasPendingLoad,
    owesLoad: () => owesLoad(state) || (isResting && hasPendingLoad()),
    reload() {
      dispatch({ type: 'wrote', options: { ...PLAIN_WRITE, shallow: false } });
      notifySoon();
    },
    write(search, options) {
      const { history, shallow, leaving } = options;
      isResting = !!options.preview;
      if (router.canGoFirst && history === 'replace' && shallow && !leaving && !isResting) {
        tellThenWrite(search, options);
      } else writeThenTell(search, options);
      // After telling, so that the router has noted the old position for Back.
      if (options.scroll && state.entry.href) window.scrollTo(0, 0);
      emit('change');
    },
    foresee(search) {
      const meaning = interpret({ path: state.entry.path, search }, false);
      if (meaning.kind !== 'change') return entry.read();
      return state.isPushing ? retaining(meaning.search) : meaning.search;
    },
    // Whether or not the router has changed the URL yet, the entry has the keys to retain, except
    // after Back.
    foreseePage: retaining,
    isWrittenOver: (search) => !!state.phase.waiting && search === state.known.search,
    onRename: (listener) => addTo(renameListeners, listener),
    connect(given) {
      pages = given;
      noteEntry();
      // A loader may have written before there was a provider. The router has the query from before.
      const over = state.entry.href && takeQueryWrittenOver();
      dispatch({
        type: 'routerRead',
        address: { ...state.entry, search: over ?? state.entry.search },
      });
      if (over !== undefined) dispatch({ type: 'wrote', options: PLAIN_WRITE });
      return all(
        entry.subscribe(onEntryEvent),
        router.connect({
          onNavigate,
          onAction,
          onTraverse: saveHeldWrites,
          onFree: notify,
          hasWritten: () => state.phase.name !== 'watching',
          isAtStake,
          isLoadWatched: () => loadListeners.size > 0,
        }),
      );
    },
  };
}
