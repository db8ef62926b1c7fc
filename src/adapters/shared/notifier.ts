import { warn } from '../../diagnostics/warning.js';
import { combineOptions, PLAIN_WRITE } from '../../store/options.js';
import type { SourceWriteOptions } from '../../store/source.js';
import type { Entry } from './entry.js';
import type { Knowledge } from './knowledge.js';
import type { Router } from './router.js';

/** A navigation that supersedes one of ours must also load what that was loading. */
const loadOf = ({
  shallow,
  transitions,
}: SourceWriteOptions = PLAIN_WRITE): SourceWriteOptions => ({
  ...PLAIN_WRITE,
  shallow,
  transitions,
});

/** Tells a router of writes that are already in the entry, as soon as that disturbs nobody. */
export interface Notifier {
  add(notice: SourceWriteOptions): void;
  /** Whether the router has yet to hear of a write, or to arrive at it. */
  isActive(): boolean;
  /** Tells the router now, if there is news and the router is free. */
  attempt(): void;
  /** The same, of a query that the entry is about to get. */
  attemptWith(search: string): void;
  /** Tells it even so, and loads nothing, as it is about to leave the entry. */
  force(): void;
  /** Someone else's navigation cancels ours, so the router will have to be told again. */
  requeue(): void;
  /** The entry is no longer the one that was written. */
  forget(): void;
}

export function createNotifier(entry: Entry, router: Router, knowledge: Knowledge): Notifier {
  let waiting: SourceWriteOptions | undefined;
  let underWay: SourceWriteOptions | undefined;

  function tell(search: string, notice: SourceWriteOptions): void {
    waiting = undefined;
    underWay = notice;
    knowledge.onTold(search, notice.history === 'push');

    function finish(): void {
      if (underWay !== notice) return;
      underWay = undefined;
      attempt();
    }
    function fail(error: unknown): void {
      warn('the-router-has-an-old-query', 'The router failed to follow a write.', error);
      finish();
    }
    try {
      router.follow(search, notice).then(finish, fail);
    } catch (error) {
      fail(error);
    }
  }

  const attempt = (): void => attemptWith(entry.read());

  function attemptWith(search: string): void {
    if (router.isBusy()) return;
    if (!underWay) knowledge.onSettled();
    if (!waiting || router.wants?.(waiting) === false) return;
    // Only another load is worth starting a load again.
    if (waiting.shallow && underWay && !underWay.shallow) return;
    if (waiting.shallow && knowledge.isCurrent(search)) waiting = undefined;
    else tell(search, combineOptions(waiting, loadOf(underWay)));
  }

  return {
    attempt,
    attemptWith,
    isActive: () => !!(waiting ?? underWay),
    add(notice) {
      knowledge.onWrite();
      waiting = combineOptions(waiting, notice);
    },
    force() {
      if (waiting) tell(entry.read(), { ...waiting, shallow: true });
    },
    requeue() {
      if (underWay) waiting = combineOptions(waiting, loadOf(underWay));
      underWay = undefined;
    },
    forget() {
      waiting = undefined;
      underWay = undefined;
    },
  };
}
