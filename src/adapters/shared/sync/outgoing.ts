// From us to the router: a write goes to the history entry at once, and to the router when that is free.
import { warn } from '../../../diagnostics/warning.js';
import type { SourceWriteOptions } from '../../../store/source.js';
import { whatToTell } from './sync-state.js';
import { hasPendingLoad, knownSearch, noteEntry, type Sync } from './sync.js';

export interface Outgoing {
  write(search: string, options: SourceWriteOptions): void;
  /** Tells the router of any waiting write, unless it is busy. */
  notify(): void;
  /** The same, for use inside someone else's history call, where a navigation must not start. */
  notifySoon(): void;
  /** A write that is held in memory is lost with its entry, so this tells even a busy router. */
  saveHeldWrites(): void;
  /** Whether the entry has letters of `whenIdle()`, which the router is not to hear of until a pause. */
  isTyping(): boolean;
  /** The write that would have ended that wait may have been dropped. */
  stopTyping(): void;
}

export function createOutgoing(sync: Sync): Outgoing {
  const { entry, router, dispatch } = sync;
  let isTyping = false;

  const isOccupied = (): boolean => router.isBusy() || !!router.isFetching?.();

  function tell(search: string, options: SourceWriteOptions): void {
    dispatch({ type: 'told', search, options });
    function finish(): void {
      const isLatest = sync.state.phase.underWay === options;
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
    sync.onLoadMayChange();
    const isLoad = sync.state.phase.waiting?.shallow === false;
    if (isTyping || (isLoad ? router.isBusy() : isOccupied())) return;
    dispatch({ type: 'routerFree' });
    const { waiting } = sync.state.phase;
    if (!waiting || router.wants?.(waiting) === false) return;
    const options = whatToTell(sync.state, search, knownSearch(sync));
    if (options === 'nothing') dispatch({ type: 'foundLevel' });
    else if (options !== 'nothing yet') tell(search, options);
  }

  const notify = (): void => tellIfFree();

  const notifySoon = (): void => void setTimeout(notify);

  function saveHeldWrites(): void {
    const { waiting } = sync.state.phase;
    if (!waiting || !entry.isHeld()) return;
    if (!waiting.shallow) router.onLoadSkipped?.();
    tell(entry.read(), { ...waiting, shallow: true });
  }

  function writeThenTell(search: string, options: SourceWriteOptions): void {
    const isPush = options.history === 'push';
    if (isPush && !isOccupied()) saveHeldWrites();
    entry.write(search, isPush);
    // Where only the router can put the letters in the URL, it must hear of them after all.
    if (isTyping && entry.isHeld()) isTyping = !isPush && !!entry.showHeld?.();
    noteEntry(sync);
    // A write that lands as its entry is left asks for no load. But the navigation may be refused,
    // or may lack our keys, so a `shallow: false` among them must be remembered.
    const isLoadOwed = options.leaving && hasPendingLoad(sync);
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
      noteEntry(sync);
    }
  }

  return {
    notify,
    notifySoon,
    saveHeldWrites,
    write(search, options) {
      const { history, shallow, leaving } = options;
      isTyping = !!options.preview;
      const goesFirst = router.canGoFirst && history === 'replace' && shallow && !leaving;
      if (goesFirst && !isTyping) tellThenWrite(search, options);
      else writeThenTell(search, options);
      // After telling, so that the router has noted the old position for Back.
      if (options.scroll && sync.state.entry.href) window.scrollTo(0, 0);
      sync.emit('change');
    },
    isTyping: () => isTyping,
    stopTyping() {
      if (isTyping) notifySoon();
      isTyping = false;
    },
  };
}
