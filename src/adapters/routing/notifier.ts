import type { Entry } from './entry.js';
import type { Knowledge } from './knowledge.js';
import type { Notice, Router } from './router.js';

export const SHALLOW: Notice = {
  history: 'replace',
  scroll: false,
  shallow: true,
  transitions: [],
};

const combine = (a: Notice = SHALLOW, b: Notice = SHALLOW): Notice => ({
  history: a.history === 'push' ? a.history : b.history,
  scroll: a.scroll || b.scroll,
  shallow: a.shallow && b.shallow,
  transitions: [...new Set([...a.transitions, ...b.transitions])],
});

/** A navigation that supersedes one of ours must also load what that was loading. */
const loadOf = ({ shallow, transitions }: Notice = SHALLOW): Notice => ({
  ...SHALLOW,
  shallow,
  transitions,
});

/** Tells a router of writes that are already in the entry, as soon as that disturbs nobody. */
export interface Notifier {
  add(notice: Notice): void;
  /** Tells the router now, if there is news and the router is free. */
  attempt(): void;
  /** Tells it even so, and loads nothing, as it is about to leave the entry. */
  force(): void;
  /** Someone else's navigation cancels ours, so the router will have to be told again. */
  requeue(): void;
  /** The entry is no longer the one that was written. */
  forget(): void;
}

export function createNotifier(entry: Entry, router: Router, knowledge: Knowledge): Notifier {
  let waiting: Notice | undefined;
  let underWay: Notice | undefined;

  function tell(notice: Notice): void {
    const search = entry.read();
    waiting = undefined;
    underWay = notice;
    knowledge.onTold(search, notice.history === 'push');

    function finish(): void {
      if (underWay !== notice) return;
      underWay = undefined;
      attempt();
    }
    router.follow(search, notice).then(finish, (error: unknown) => {
      console.warn('[tracked-params] The router failed to follow a write.', error);
      finish();
    });
  }

  function attempt(): void {
    if (router.isBusy()) return;
    if (!underWay) knowledge.onSettled();
    if (!waiting || router.wants?.(waiting) === false) return;
    // Only another load is worth starting a load again.
    if (waiting.shallow && underWay && !underWay.shallow) return;
    if (waiting.shallow && knowledge.isCurrent(entry.read())) waiting = undefined;
    else tell(combine(waiting, loadOf(underWay)));
  }

  return {
    attempt,
    add(notice) {
      waiting = combine(waiting, notice);
    },
    force() {
      if (waiting) tell({ ...waiting, shallow: true });
    },
    requeue() {
      if (underWay) waiting = combine(waiting, loadOf(underWay));
      underWay = undefined;
    },
    forget() {
      waiting = undefined;
      underWay = undefined;
    },
  };
}
