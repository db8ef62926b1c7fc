import { checkLength } from '../query/length.js';
import { hasMode } from '../query/mode.js';
import { applyChanges, changedKeys, EMPTY_QUERY, parseQuery, type Query } from '../query/query.js';
import { noteDropped } from './dropped.js';
import { givenValuesIn, NO_CHANGES } from './given-values.js';
import { noteWrite, runningEvent, type RunningEvent } from './running-event.js';
import type { QuerySource, SourceEvent } from './source.js';
import { mark, notify, type Index } from './subscriptions.js';
import { createDrain, type Drain, type Wishes, type Writes } from './write-queue.js';

/** A source as a store sees it. Every `QuerySource` becomes one in `openStore`. */
export interface Source extends Omit<QuerySource, 'write'> {
  write(search: string, options: Wishes & { leaving?: boolean }, batch: Writes): void;
}

/** Holds one source's query, with pending writes on top, and tells who cares when it changes. */
export interface Store {
  readonly source: Source;
  /** Who listens, for `watch` and `unwatch`. */
  readonly index: Index;
  /** The newest write to each key that has yet to land. */
  readonly pending: Writes;
  /** The source's query plus pending writes. */
  read(): Query;
  /** The same as of the last `read`, write or event, without asking the source. */
  peek(): Query;
  /**
   * Makes writes visible at once. They go to the source in a microtask, so that one event makes
   * one history call, or with `atOnce` before this returns.
   */
  write(writes: Writes, atOnce?: boolean): void;
  /** Sends what is due or, for `'flush'`, everything. */
  drain: Drain;
  /** The event that is running, if it has written. It knows this store's query from before. */
  runningEvent(): RunningEvent | undefined;
  /** How often someone else has moved to another entry or path. */
  navigations(): number;
  /** Keeps the store listening to its source, until the returned function is called. */
  retain(): () => void;
}

export function createStore(source: Source): Store {
  const index: Index = new Map();
  const pending: Writes = new Map();
  const drain = createDrain(source, pending, send);
  // What the source last said. It is forgotten to make the next `read` look again.
  let lastSearch: string | undefined;
  let landed = EMPTY_QUERY;
  let given = NO_CHANGES;
  let visible: Query = { ...landed, given };
  let isSending = false;
  let users = 0;
  let navigations = 0;
  let stopListening: (() => void) | undefined;

  /** @param writes The only changes since the last refresh, where that is known. */
  function refresh(next = applyChanges(landed, pending), writes?: Writes): void {
    given = givenValuesIn(next, given, writes ?? NO_CHANGES);
    if (next.search !== visible.search || given !== visible.given) {
      const event = runningEvent();
      if (!event?.has(store)) event?.set(store, visible);
      const before = visible;
      visible = { ...next, given };
      mark(index, before, visible, writes?.keys());
    }
    if (users || pending.size) stopListening ??= source.subscribe(onSourceEvent);
    else stopListening = void stopListening?.();
  }

  function drop(key: string): void {
    pending.get(key)?.settle?.();
    pending.delete(key);
  }

  // Asks the source each time, because a router can render before we have heard its event.
  function read(): Query {
    const search = source.read();
    if (!isSending && search !== lastSearch) {
      const before = landed;
      landed = parseQuery((lastSearch = search), visible);
      const overruled = changedKeys(before, landed, pending.keys());
      if (hasMode && process.env.NODE_ENV !== 'production') {
        const lost = changedKeys(visible, landed, overruled);
        noteDropped(lost, 'someone else changed it before it reached the URL');
      }
      overruled.forEach(drop);
      refresh();
    }
    return visible;
  }

  function send(batch: Writes, leaving: boolean): void {
    const wishes: Wishes = {};
    batch.forEach((write) => Object.assign(wishes, write));
    const changed = (batch.size < pending.size ? applyChanges(landed, batch) : visible).search;
    const search = wishes.process?.(changed) ?? changed;
    isSending = true;
    try {
      if (changed !== landed.search && search !== landed.search) {
        source.write(search, leaving ? { leaving } : wishes, batch);
      } else if (wishes.shallow === false && !leaving) {
        // A Search button loads again, on the same entry.
        source.write(landed.search, { ...wishes, history: undefined }, batch);
      }
    } finally {
      isSending = false;
    }
    // A write made from inside the source's call waits its own turn.
    batch.forEach((write, key) => pending.get(key) === write && drop(key));
    landed = parseQuery((lastSearch = source.read()), visible);
    refresh();
  }

  function onSourceEvent(event?: SourceEvent): void {
    if (isSending) return;
    if (event === 'discard') {
      if (hasMode && process.env.NODE_ENV !== 'production') {
        const lost = changedKeys(visible, landed, pending.keys());
        noteDropped(lost, 'another history entry or path became current before it reached the URL');
      }
      pending.forEach((_, key) => drop(key));
      given = NO_CHANGES;
      lastSearch = undefined;
      navigations++;
    } else {
      read();
      if (event !== 'change') drain(event);
    }
  }

  function release(): void {
    if (--users) return;
    // With nobody left, a pending write could only surprise the next page, or the next test.
    onSourceEvent('flush');
    // Nor would it hear of Back.
    given = NO_CHANGES;
    refresh();
  }

  const store: Store = {
    source,
    index,
    pending,
    read,
    peek: () => visible,
    drain: onSourceEvent,
    runningEvent,
    navigations: () => navigations,
    write(writes, atOnce) {
      read();
      const next = applyChanges(landed, new Map([...pending, ...writes]));
      checkLength(visible.search, next.search, writes);
      writes.forEach((write, key) => {
        // What is being sent has had its wishes, and must not pass them on.
        if (isSending) drop(key);
        const superseded = pending.get(key);
        if (write.settled) superseded?.settle?.(write.settled);
        // It takes over the wishes, as a push is still a push, and the promise if it has none.
        pending.set(key, { ...superseded, due: 0, ...write });
      });
      noteWrite();
      refresh(next, writes);
      if (atOnce && !isSending) drain();
      else void Promise.resolve().then(() => drain());
      notify();
    },
    retain() {
      if (!users++) refresh();
      return release;
    },
  };
  return store;
}
