import { warn } from '../../diagnostics/warning.js';
import { sameQuery } from '../../query/query.js';
import { addTo, all } from '../../runtime/callbacks.js';
import { takeQueryWrittenOver } from '../../sources/browser/history-source.js';
import type { HistoryEvent } from '../../sources/browser/history-watcher.js';
import { createEvents } from '../../sources/events.js';
import { withRetained } from '../../sources/retained.js';
import { PLAIN_WRITE } from '../../store/options.js';
import type { QuerySource, SourceWriteOptions } from '../../store/source.js';
import type { Address, Entry } from './entry.js';
import { createKnowledge } from './knowledge.js';
import { createNotifier } from './notifier.js';
import type { Navigation, Router } from './router.js';

/** What a source needs to know of the hooks. */
export interface PagesState {
  /** The keys that stay across navigations. A foreseen query has them too. */
  retained(): string[];
  /** Whether a write has yet to reach the source. */
  hasPending(): boolean;
}

/** A source for a router, which has pages. It touches no `window` before `connect`. */
export interface RouterSource extends QuerySource, Pick<Entry, 'path' | 'isInBrowser'> {
  /** Watches the router until the result is called. */
  connect(pages: PagesState): () => void;
  /** Reports the old path when the app changes the path through history, and the router stays. */
  onRename(listener: (oldPath: string) => void): () => void;
  /** What the query will be if the router arrives at this one, on the current page. */
  foresee(search: string): string;
  /** The query that another page will have, if the router arrives there with this one. */
  foreseePage(search: string): string;
  /** Tells the router of any write that it has come to want. */
  notify(): void;
}

/**
 * Writes the entry at once, whatever the router is doing, and tells the router when it is free.
 * Until then the router may write its old query back, and our writes are put on top again.
 */
export function routerSource(entry: Entry, router: Router): RouterSource {
  const { subscribe, emit } = createEvents();
  const renameListeners = new Set<(oldPath: string) => void>();
  const knowledge = createKnowledge(router);
  const notifier = createNotifier(entry, router, knowledge);
  // The entry as of the last write or event.
  let last: Address;
  let retained = (): string[] => [];
  // Whether the navigation under way will push an entry.
  let isPushing = false;
  // It is not known of the first entry.
  let isRevisit: boolean | undefined;

  const retaining = (search: string): string => withRetained(search, last?.search, retained());

  // For use inside someone else's history call, where a navigation must not start.
  const notifySoon = (): void => void setTimeout(notifier.attempt);

  function putBack(search: string, href?: string): void {
    try {
      entry.write(search, false, href);
    } catch (error) {
      warn('the-url-lags-behind', `The URL refused to take "${search}" back.`, error);
    }
  }

  /** Each of these returns whether the entry has been left. */
  function onRouterCall(isPush: boolean): boolean {
    const theirs = entry.address();
    const arrival = knowledge.onCall(last, theirs, isPush);
    if (arrival.kind === 'answer') {
      // Routers re-encode the query, and forget a renamed path or a default locale.
      putBack(last.search, last.href);
      return false;
    }
    const isLeft = isPush || arrival.kind === 'departure';
    if (arrival.kind === 'change' && arrival.search !== theirs.search) {
      putBack(arrival.search);
      notifier.add(PLAIN_WRITE);
      notifySoon();
    } else if (isLeft) notifier.forget();
    return isLeft;
  }

  function onAppCall(isPush: boolean): boolean {
    if (entry.path() !== last.path) renameListeners.forEach((listener) => listener(last.path));
    return isPush;
  }

  function onPop(isTraversal: boolean): boolean {
    knowledge.onRead(entry.address());
    if (isTraversal) notifier.forget();
    return isTraversal;
  }

  function onEntryEvent(event: HistoryEvent, isByRouter: boolean): void {
    if (event === 'leave') return leave();
    if (event === 'flush') return emit(event);
    const onCall = isByRouter ? onRouterCall : onAppCall;
    const isPop = event === 'popstate' || event === 'announce';
    const isLeft = isPop ? onPop(event === 'popstate') : onCall(event === 'pushState');
    last = entry.address();
    if (isLeft) {
      isPushing = false;
      isRevisit = isPop;
      emit('discard');
    }
    emit('change');
  }

  function saveHeldWrites(): void {
    if (entry.isHeld()) notifier.force();
  }

  function leave(): void {
    isRevisit = false;
    emit('leave');
    saveHeldWrites();
  }

  function onNavigate({ isPush, isExact, from }: Navigation): void {
    const known = knowledge.search();
    notifier.requeue();
    isPushing = isPush;
    // Pending writes land on the entry being left. A navigation that is not exact keeps them too.
    if (isPush) leave();
    if (isExact) knowledge.onNavigate(entry.read());
    else knowledge.onNavigate(known, from);
  }

  function writeThenTell(search: string, options: SourceWriteOptions): void {
    const isPush = options.history === 'push';
    if (isPush && !router.isBusy()) saveHeldWrites();
    entry.write(search, isPush);
    last = entry.address();
    notifier.add(options);
    if (options.leaving) notifySoon();
    else notifier.attempt();
  }

  /** If the router makes its history call at once, the entry has nothing left to write. */
  function tellThenWrite(search: string, options: SourceWriteOptions): void {
    last = entry.address(search);
    const { href } = last;
    notifier.add(options);
    try {
      notifier.attemptWith(search);
      entry.write(search, false, href);
    } finally {
      last = entry.address();
    }
  }

  return {
    path: entry.path,
    read: entry.read,
    delay: entry.delay,
    isInBrowser: entry.isInBrowser,
    isRevisit: () => isRevisit,
    subscribe,
    notify: notifier.attempt,
    write(search, options) {
      const { history, shallow, leaving } = options;
      router.onWrite?.();
      if (router.canGoFirst && history === 'replace' && shallow && !leaving) {
        tellThenWrite(search, options);
      } else writeThenTell(search, options);
      // After telling, so that the router has noted the old position for Back.
      if (options.scroll && last.href) window.scrollTo(0, 0);
      emit('change');
    },
    foresee(search) {
      const arrival = knowledge.interpret(last, { path: last.path, search }, false);
      if (arrival.kind !== 'change') return entry.read();
      return isPushing ? retaining(arrival.search) : arrival.search;
    },
    // The entry has the retained keys whether or not the router has changed it yet, except after Back.
    foreseePage: retaining,
    onRename: (listener) => addTo(renameListeners, listener),
    connect(pages) {
      retained = pages.retained;
      last = entry.address();
      // A loader may have written before there was a provider.
      const over = last.href && takeQueryWrittenOver();
      knowledge.onRead({ ...last, search: over ?? last.search });
      if (over !== undefined) notifier.add(PLAIN_WRITE);
      return all(
        entry.subscribe(onEntryEvent),
        router.connect({
          onNavigate,
          onTraverse: saveHeldWrites,
          onIdle: notifier.attempt,
          hasWritten: knowledge.hasWritten,
          isAtStake: (rendered = entry.read()) =>
            pages.hasPending() ||
            notifier.isActive() ||
            (knowledge.hasWritten() && !sameQuery(rendered, entry.read())),
        }),
      );
    },
  };
}
