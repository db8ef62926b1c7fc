import { changesOf } from '../../../query/query.js';
import { addTo, soon } from '../../../runtime/callbacks.js';
import { takeQueryWrittenOver } from '../../../sources/browser/history-source.js';
import { createEvents } from '../../../sources/events.js';
import { withRetained } from '../../../sources/retained.js';
import type { Loads } from '../../../store/loads.js';
import { PLAIN_WRITE } from '../../../store/options.js';
import type { QuerySource } from '../../../store/source.js';
import type { Entry } from './entry.js';
import { watchIncoming } from './incoming.js';
import { createOutgoing } from './outgoing.js';
import type { Router } from './router.js';
import { INITIAL_STATE, nextState, owesLoad } from './sync-state.js';
import { hasPendingLoad, interpret, noteEntry, type Sync } from './sync.js';

/** What a source needs to know of the hooks. */
interface PagesState extends Pick<Sync, 'pending'> {
  /** The keys that stay across navigations. A foreseen query has them too. */
  retained(): string[];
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
 * Writes the entry at once, whatever the router is doing, and tells the router when it is free.
 * Until then the router may write its old query back, and our writes are put on top again.
 */
export function routerSource(entry: Entry, router: Router): RouterSource {
  const { subscribe, emit } = createEvents();
  const renameListeners = new Set<(oldPath: string) => void>();
  const loadListeners = new Set<() => void>();
  let pages: PagesState | undefined;
  const sync: Sync = {
    entry,
    router,
    emit,
    state: INITIAL_STATE,
    dispatch(event) {
      sync.state = nextState(sync.state, event);
      sync.onLoadMayChange();
    },
    pending: () => pages?.pending() ?? [],
    onLoadMayChange() {
      if (loadListeners.size) soon(() => loadListeners.forEach((listener) => listener()));
    },
  };
  const outgoing = createOutgoing(sync);

  function linkedKeys(): string[] {
    const search = router.linkedSearch?.();
    return search === undefined ? [] : [...changesOf(entry.read(), search).keys()];
  }

  function isLoading(): boolean {
    const { waiting } = sync.state.phase;
    // A load that the router will not be told of would never end.
    const isRefused = waiting?.shallow === false && router.wants?.(waiting) === false;
    return (
      (owesLoad(sync.state) && !isRefused) || !!router.isLoading?.() || linkedKeys().length > 0
    );
  }

  const retaining = (search: string): string =>
    withRetained(search, sync.state.entry.search, pages?.retained());

  function connect(given: PagesState): () => void {
    pages = given;
    noteEntry(sync);
    // A loader may have written before there was a provider. The router has the query from before.
    const { entry: address } = sync.state;
    const over = address.href && takeQueryWrittenOver();
    sync.dispatch({ type: 'routerRead', address: { ...address, search: over ?? address.search } });
    if (over !== undefined) sync.dispatch({ type: 'wrote', options: PLAIN_WRITE });
    return watchIncoming(sync, outgoing, (oldPath) =>
      renameListeners.forEach((listener) => listener(oldPath)),
    );
  }

  return {
    path: entry.path,
    read: entry.read,
    delay: entry.delay,
    isInBrowser: entry.isInBrowser,
    write: outgoing.write,
    notify: outgoing.notify,
    subscribe,
    connect,
    isRevisit: () => sync.state.isRevisit,
    loads: { isLoading, linkedKeys, subscribe: (listener) => addTo(loadListeners, listener) },
    hasPendingLoad: () => hasPendingLoad(sync),
    owesLoad: () => owesLoad(sync.state) || (outgoing.isTyping() && hasPendingLoad(sync)),
    reload() {
      sync.dispatch({ type: 'wrote', options: { ...PLAIN_WRITE, shallow: false } });
      outgoing.notifySoon();
    },
    foresee(search) {
      const meaning = interpret(sync, { path: sync.state.entry.path, search }, false);
      if (meaning.kind !== 'change') return entry.read();
      return sync.state.isPushing ? retaining(meaning.search) : meaning.search;
    },
    // Whether or not the router has changed the URL yet, the entry has the keys to retain, except
    // after Back.
    foreseePage: retaining,
    isWrittenOver: (search) => !!sync.state.phase.waiting && search === sync.state.known.search,
    onRename: (listener) => addTo(renameListeners, listener),
  };
}
