import { checkLength } from '../query/length.js';
import { hasMode } from '../query/mode.js';
import { applyChanges, changedKeys, EMPTY_QUERY, parseQuery } from '../query/query.js';
import type { Change, Query } from '../query/query.js';
import { noteDropped } from './dropped.js';
import { givenValuesIn, NO_CHANGES } from './given-values.js';
import { noteWrite, runningEvent, type RunningEvent } from './running-event.js';
import type { QuerySource, SourceEvent } from './source.js';
import { createSubscriptions, notify, type Subscriptions } from './subscriptions.js';
import { createWriteQueue, type Writes } from './write-queue.js';

/** Holds one source's query, with pending writes on top, and tells who cares when it changes. */
export interface Store extends Pick<Subscriptions, 'watch' | 'unwatch'> {
  readonly source: QuerySource;
  /** The source's query plus pending writes. */
  read(): Query;
  /** The same as of the last `read`, write or event, without asking the source. */
  peek(): Query;
  /**
   * Shows writes at once, and sends them in a microtask, so that one event makes one history call.
   * Resolves when all have settled.
   */
  write(writes: Writes): Promise<unknown>;
  /** Shows writes, and sends them before it returns, if the source allows. */
  writeNow(writes: Writes): void;
  /**
   * Changes that a render expects to write once it is committed. Readers see them, and the source
   * does not. Each lasts until its key is written, or the entry is left.
   */
  readonly assumed: Map<string, Change>;
  /** Shows a change to `assumed`. */
  refresh(): void;
  /** Sends all pending writes now. */
  flush(): void;
  /** The keys whose writes are still debounced or throttled. */
  waitingKeys(): string[];
  /** Calls the listener with each set of writes, and with none when some have stopped waiting. */
  onWrites(listener: (writes?: Writes) => void): () => void;
  /** The event that is running, if it has written. It knows this store's query from before. */
  runningEvent(): RunningEvent | undefined;
  /** How often someone else has moved to another entry or path. */
  navigations(): number;
  /** Keeps the store listening to its source, until the returned function is called. */
  retain(): () => void;
}

export function createStore(source: QuerySource): Store {
  const { watch, unwatch, mark } = createSubscriptions();
  const writeListeners = new Set<(writes?: Writes) => void>();
  const queue = createWriteQueue(source, {
    landed() {
      read();
      return landed;
    },
    onWaitsEnded: () => writeListeners.forEach((listener) => listener()),
    onSent() {
      readSource();
      update();
    },
  });
  const { pending } = queue;
  const assumed = new Map<string, Change>();
  // What the source last said. It is forgotten to make the next `read` look again.
  let lastSearch: string | undefined;
  let landed = EMPTY_QUERY;
  let given = NO_CHANGES;
  let visible: Query = { ...landed, given };
  let users = 0;
  let navigations = 0;
  let stopListening: (() => void) | undefined;

  function readSource(): void {
    lastSearch = source.read();
    landed = parseQuery(lastSearch, visible);
  }

  // Asks the source each time, because a router can render before we have heard its event.
  function read(): Query {
    if (queue.isSending() || source.read() === lastSearch) return visible;
    const before = landed;
    readSource();
    const overruled = changedKeys(before, landed, pending.keys());
    if (hasMode && process.env.NODE_ENV !== 'production') {
      const lost = changedKeys(visible, landed, overruled);
      noteDropped(lost, 'someone else changed it before it reached the URL');
    }
    overruled.forEach(queue.drop);
    update();
    return visible;
  }

  const withChanges = (writes: Writes = new Map()): Query =>
    applyChanges(landed, new Map([...assumed, ...pending, ...writes]));

  /** @param writes The only changes since the last update, where that is known. */
  function update(next = withChanges(), writes?: Writes): void {
    given = givenValuesIn(next, given, writes ?? NO_CHANGES);
    if (next.search !== visible.search || given !== visible.given) {
      const before = visible;
      visible = { ...next, given };
      const event = runningEvent();
      if (event && !event.has(store)) event.set(store, before);
      mark(before, visible, writes?.keys());
    }
    if (users || pending.size) {
      stopListening ??= source.subscribe(onSourceEvent);
    } else {
      stopListening?.();
      stopListening = undefined;
    }
  }

  function show(writes: Writes): void {
    read();
    const next = withChanges(writes);
    checkLength(visible.search, next.search, writes);
    queue.add(writes);
    for (const key of writes.keys()) assumed.delete(key);
    noteWrite();
    update(next, writes);
    writeListeners.forEach((listener) => listener(writes));
  }

  function sendSoon(): void {
    void Promise.resolve().then(queue.sendDue);
  }

  function onSourceEvent(event: SourceEvent): void {
    if (queue.isSending()) return;
    if (event === 'discard') discard();
    else if (event === 'change') read();
    else queue.flush(event === 'leave');
  }

  function discard(): void {
    if (hasMode && process.env.NODE_ENV !== 'production') {
      const lost = changedKeys(visible, landed, pending.keys());
      noteDropped(lost, 'another history entry or path became current before it reached the URL');
    }
    for (const key of pending.keys()) queue.drop(key);
    assumed.clear();
    given = NO_CHANGES;
    lastSearch = undefined;
    navigations++;
  }

  function release(): void {
    users--;
    if (users) return;
    // With nobody left, a pending write could only surprise the next page, or the next test.
    queue.flush();
    // Nor would the store hear of Back, which ends a given value.
    given = NO_CHANGES;
    update();
  }

  const store: Store = {
    source,
    watch,
    unwatch,
    read,
    assumed,
    refresh: () => update(),
    peek: () => visible,
    flush: () => queue.flush(),
    waitingKeys: queue.waitingKeys,
    onWrites(listener) {
      writeListeners.add(listener);
      return () => writeListeners.delete(listener);
    },
    runningEvent,
    navigations: () => navigations,
    write(writes) {
      show(writes);
      const settled = [...writes.keys()].map(queue.settled);
      sendSoon();
      notify();
      return Promise.all(settled);
    },
    writeNow(writes) {
      show(writes);
      if (queue.isSending()) sendSoon();
      else queue.sendDue();
      notify();
    },
    retain() {
      users++;
      if (users === 1) update();
      return release;
    },
  };
  return store;
}
