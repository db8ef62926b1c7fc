import { all } from '../../runtime/callbacks.js';
import type { HistoryEvent } from '../../sources/browser/history-watcher.js';
import type { Address, Entry } from './entry.js';

/** A router's answer to Back or Forward, which the browser has already made. */
export interface Verdicts {
  accept(): void;
  refuse(): void;
  /** The router will answer after the `popstate` event. Without any answer, it has accepted. */
  postpone(): void;
}

// How long writes wait for a router or an app to undo a move, and how often they ask again.
const UNDO_MS = 1000;
const POLL_MS = 20;

/**
 * The browser's entry, under a router that may refuse Back or Forward. The browser moves before the
 * router is asked, so until the router accepts, this goes on showing the entry from before.
 *
 * @param wasRefused Asked after the router's `popstate` listener, if that has given no answer.
 */
export function guardedEntry(entry: Entry, wasRefused?: () => boolean): Entry & Verdicts {
  let report: (event: HistoryEvent, isByRouter: boolean) => void;
  // Where the browser was after the last event or write that we let through.
  let before: Address & { state: unknown };
  // A move that nobody has been told of.
  let move: { status: 'asking' | 'postponed' | 'refused'; at: number } | undefined;

  function note(): void {
    before = { ...entry.address(), state: history.state };
  }

  function accept(): void {
    if (!move || move.status === 'refused') return;
    move = undefined;
    note();
    report('popstate', false);
  }

  function refuse(): void {
    if (move) move.status = 'refused';
  }

  function afterRouter(): void {
    if (move?.status !== 'asking') return;
    if (wasRefused?.()) refuse();
    else accept();
  }

  function onEvent(event: HistoryEvent, isByRouter: boolean): void {
    // Pending writes wait, as they would land on the wrong entry.
    if (event === 'leave' || event === 'flush') return move ? undefined : report(event, isByRouter);
    if (move?.status === 'refused' && document.URL === before.href) move = undefined;
    else if (event === 'popstate') move = { status: 'asking', at: performance.now() };
    else {
      // A history call has built on the entry that the browser moved to.
      if (move) move.status = 'asking';
      accept();
      note();
      report(event, isByRouter);
    }
  }

  const isUndoAwaited = (): boolean => !!move && performance.now() - move.at < UNDO_MS;

  /** For a write, where nobody has undone the move. The router is still at the old URL. */
  function undo(): void {
    if (!move) return;
    if (isUndoAwaited()) throw new Error('The router has yet to answer Back or Forward');
    refuse();
    history.replaceState(before.state, '', before.href);
  }

  return {
    ...entry,
    accept,
    refuse,
    postpone() {
      if (move) move.status = 'postponed';
    },
    path: () => (move ? before.path : entry.path()),
    read: () => (move ? before.search : entry.read()),
    delay: () => (isUndoAwaited() ? POLL_MS : entry.delay()),
    address(search) {
      if (search !== undefined) undo();
      return move ? before : entry.address(search);
    },
    write(...args) {
      undo();
      entry.write(...args);
      note();
    },
    subscribe(listener) {
      report = listener;
      move = undefined;
      note();
      // The router was made before us, so its listener comes first.
      addEventListener('popstate', afterRouter);
      return all(entry.subscribe(onEvent), () => removeEventListener('popstate', afterRouter));
    },
  };
}
