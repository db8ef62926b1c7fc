import { all } from '../../../runtime/callbacks.js';
import { currentEvent } from '../../../runtime/current-event.js';
import type { HistoryEvent } from '../../../sources/browser/history-watcher.js';
import type { Address, Entry } from './entry.js';

/** A router's answer to Back or Forward, which the browser has already made. */
export interface Verdicts {
  accept(): void;
  refuse(): void;
  /** The router will answer after the `popstate` event. Without any answer, it has accepted. */
  postpone(): void;
}

interface Move {
  status: 'asking' | 'postponed' | 'refused';
  at: number;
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
  let report: ((event: HistoryEvent, isByRouter: boolean) => void) | undefined;
  // Where the browser was after the last event or write that we let through.
  let before: Address & { state: unknown };
  // A Back or Forward that the router has not accepted, and that our hooks have therefore not heard
  // of.
  let move: Move | undefined;
  let lastPop: Event | undefined;

  function note(): void {
    before = { ...entry.address(), state: history.state };
  }

  /** The router's `popstate` listener may come before ours, so each call looks for a new event. */
  function currentMove(): Move | undefined {
    const event = currentEvent();
    if (report && event?.type === 'popstate' && event.isTrusted && event !== lastPop) {
      lastPop = event;
      const isUndo = move?.status === 'refused' && document.URL === before.href;
      move = isUndo ? undefined : { status: 'asking', at: performance.now() };
    }
    return move;
  }

  function setStatus(status: Move['status']): void {
    if (currentMove()) move!.status = status;
  }

  function accept(): void {
    if (!currentMove() || move!.status === 'refused') return;
    move = undefined;
    note();
    report?.('popstate', false);
  }

  function afterRouter(): void {
    if (currentMove()?.status !== 'asking') return;
    if (wasRefused?.()) setStatus('refused');
    else accept();
  }

  function onEvent(event: HistoryEvent, isByRouter: boolean): void {
    if (event === 'popstate' && currentEvent()?.type === event) return void currentMove();
    if (currentMove()) {
      // Pending writes wait, as they would land on the wrong entry.
      if (event === 'leave' || event === 'flush') return;
      if (move!.status === 'refused' && document.URL === before.href) {
        // The app has undone the move, by a history call of its own.
        move = undefined;
        return;
      }
      // Someone has made a history call on the entry that the browser moved to, so the move stands.
      setStatus('asking');
      accept();
    }
    note();
    report?.(event, isByRouter);
  }

  const isUndoAwaited = (): boolean => !!currentMove() && performance.now() - move!.at < UNDO_MS;

  /**
   * Before a write: if the router has not accepted a move and nobody has undone it, we put the old
   * URL back.
   */
  function undo(): void {
    if (!currentMove()) return;
    if (isUndoAwaited()) throw new Error('The router has yet to answer Back or Forward');
    setStatus('refused');
    history.replaceState(before.state, '', before.href);
  }

  return {
    ...entry,
    accept,
    refuse: () => setStatus('refused'),
    postpone: () => setStatus('postponed'),
    path: () => (currentMove() ? before.path : entry.path()),
    read: () => (currentMove() ? before.search : entry.read()),
    delay: () => (isUndoAwaited() ? POLL_MS : entry.delay()),
    address(search) {
      if (search !== undefined) undo();
      return currentMove() ? before : entry.address(search);
    },
    write(...args) {
      undo();
      entry.write(...args);
      note();
    },
    subscribe(listener) {
      report = listener;
      // A page that Back has brought may mount within that event.
      lastPop = currentEvent();
      note();
      // The router was made before us, so its listener comes before this one.
      addEventListener('popstate', afterRouter);
      return all(entry.subscribe(onEvent), () => {
        removeEventListener('popstate', afterRouter);
        report = undefined;
        move = undefined;
      });
    },
  };
}
