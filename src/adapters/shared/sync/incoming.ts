// From the router to us: what its navigations, and others' history calls, do to our writes.
import React from 'react';
import { warn } from '../../../diagnostics/warning.js';
import { sameQuery } from '../../../query/query.js';
import { isSurelyNotRendering } from '../../../react/internals/is-rendering.js';
import { all, soon } from '../../../runtime/callbacks.js';
import { historyWatcher, type HistoryEvent } from '../../../sources/browser/history-watcher.js';
import { notify as notifyListeners } from '../../../store/listeners.js';
import type { Address } from './entry.js';
import type { Outgoing } from './outgoing.js';
import type { Navigation } from './router.js';
import { optionsOfPutBack } from './sync-state.js';
import { interpret, knownSearch, noteEntry, type Sync } from './sync.js';

/**
 * Hooks usually hear of others' changes in a microtask. One that the router renders before then would
 * be ahead of the rest. React 16 and 17 would render the hooks at once, and so ahead of the router.
 */
function notifyHooks(): void {
  if ('startTransition' in React && isSurelyNotRendering()) notifyListeners();
}

/**
 * Listens to the entry and to the router, until the returned function is called.
 *
 * @param onRename Gets the old path when the path changes, and the router stays on its page.
 */
export function watchIncoming(
  sync: Sync,
  outgoing: Outgoing,
  onRename: (oldPath: string) => void,
): () => void {
  const { entry, router, dispatch, emit } = sync;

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
    const meaning = interpret(sync, address, isPush);
    if (meaning.kind === 'answer') {
      dispatch({ type: 'routerAnswered', address, isPush });
      // Routers re-encode the query, and forget a renamed path or a default locale.
      putBack(sync.state.entry.search, sync.state.entry.href);
      return false;
    }
    const before = sync.state;
    dispatch({ type: 'routerMoved', address });
    if (router.hasMadeEntry) soon(() => checkAuthor(before.entry.path, address));
    const isLeft = isPush || meaning.kind === 'departure';
    if (meaning.kind === 'change' && meaning.search !== address.search) {
      putBack(meaning.search);
      dispatch({
        type: 'wrote',
        options: optionsOfPutBack(before, address.search, meaning.search),
      });
      outgoing.notifySoon();
    } else if (isLeft) dispatch({ type: 'abandoned' });
    return isLeft;
  }

  /** Our router stays on its page when a second one moves, just as when the app renames the path. */
  function checkAuthor(pathBefore: string, address: Address): void {
    if (sync.state.known !== address) return;
    const isOurs = router.hasMadeEntry!();
    dispatch({ type: 'authorFound', isOurs, hasPathChanged: address.path !== pathBefore });
    if (isOurs) return;
    onRename(pathBefore);
    emit('change');
  }

  function onAppCall(isPush: boolean): boolean {
    const { path } = sync.state.entry;
    if (entry.path() !== path) onRename(path);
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
    entry.path() === sync.state.entry.path &&
    entry.read() === sync.state.entry.search;

  function onEntryEvent(event: HistoryEvent, isByRouter: boolean): void {
    if (event === 'leave') return leave();
    if (event === 'flush') return emit(event);
    const { search } = sync.state.entry;
    const onCall = isByRouter ? onRouterCall : onAppCall;
    const isPop = event === 'popstate' || event === 'announce';
    const isTraversal = event === 'popstate' && !isFragmentMove();
    const isLeft = isPop ? onPop(isTraversal) : onCall(event === 'pushState');
    noteEntry(sync);
    if (isLeft) {
      dispatch({ type: 'entryLeft', isRevisit: isPop });
      emit('discard');
    }
    emit('change');
    if (isLeft || sync.state.entry.search !== search) outgoing.stopTyping();
    if ((isByRouter || isPop) && !router.callsWhileCommitting) notifyHooks();
  }

  /** Has pending writes land on the entry that is about to be left. */
  function leave(): void {
    dispatch({ type: 'leaving' });
    emit('leave');
    outgoing.saveHeldWrites();
  }

  function onNavigate({ isPush, isExact, from }: Navigation): void {
    const known = knownSearch(sync);
    dispatch({ type: 'navigationStarting', isPush });
    if (isPush) leave();
    // An exact navigation was made in view of every write. Any other keeps those that it has missed.
    const origin = isExact ? { search: entry.read() } : { search: known, rendered: from };
    dispatch({ type: 'navigationStarted', ...origin });
  }

  function onAction(): void {
    const isLoadDue = sync.pending().some(({ options, dueAt }) => !options.shallow && !dueAt);
    if (isLoadDue) emit('flush');
  }

  function isAtStake(rendered = entry.read()): boolean {
    const { name } = sync.state.phase;
    if (sync.pending().length) return true;
    return name === 'level' ? !sameQuery(rendered, entry.read()) : name !== 'watching';
  }

  return all(
    entry.subscribe(onEntryEvent),
    router.connect({
      onNavigate,
      onAction,
      onTraverse: outgoing.saveHeldWrites,
      onFree: outgoing.notify,
      hasWritten: () => sync.state.phase.name !== 'watching',
      isAtStake,
    }),
  );
}
