import { checkLength } from '../query/length.js';
import {
  applyChanges,
  changedKeys,
  keysOf,
  parseQuery,
  sameList,
  type Query,
} from '../query/query.js';
import type { QuerySource, SourceEvent } from './source.js';
import {
  ANY_KEY,
  createSubscriptions,
  KEY_LIST,
  NAVIGATION,
  type Subscriptions,
} from './subscriptions.js';
import { combineOptions, createWriteQueue, type Write } from './write-queue.js';

/** Holds one source's query, with pending writes on top, and tells who cares when it changes. */
export interface Store extends Pick<Subscriptions, 'watch' | 'unwatch'> {
  readonly source: QuerySource;
  /** The source's query plus pending writes. */
  read(): Query;
  /**
   * Makes writes visible at once. They go to the source in a microtask, so that one event makes
   * one history call, or with `atOnce` before this returns.
   */
  write(writes: Write[], atOnce?: boolean): void;
  /** Sends all pending writes now. */
  flush(): void;
  /** How often someone else has moved to another entry or path. */
  navigations(): number;
  /** Keeps the store listening to its source, until the returned function is called. */
  retain(): () => void;
}

export function createStore(source: QuerySource): Store {
  const { watch, unwatch, mark, notify } = createSubscriptions();
  const queue = createWriteQueue(source, send, refresh);
  let sourceText: string | undefined;
  let landed = parseQuery('');
  let visible = landed;
  let isSending = false;
  let users = 0;
  let navigations = 0;
  let stopListening: (() => void) | undefined;

  function show(next: Query): void {
    if (next.search === visible.search) return;
    changedKeys(visible, next).forEach(mark);
    if (!sameList(keysOf(visible), keysOf(next))) mark(KEY_LIST);
    mark(ANY_KEY);
    visible = next;
  }

  function refresh(): void {
    const pending = queue.latest();
    show(pending.length ? applyChanges(landed, pending) : landed);
    if (!users && !pending.length) {
      stopListening?.();
      stopListening = undefined;
    }
  }

  // Asks the source each time, because a router can render before we have heard its event.
  function read(): Query {
    if (isSending) return visible;
    const text = source.read();
    if (text !== sourceText) {
      const before = landed;
      sourceText = text;
      landed = parseQuery(text, visible);
      queue.drop(changedKeys(before, landed));

      refresh();
    }
    return visible;
  }

  function send(writes: Write[], leaving: boolean): void {
    const next = queue.latest().length ? applyChanges(landed, writes) : visible;
    if (next.search === landed.search) return;
    const search = writes.find((write) => write.process)?.process!(next.search) ?? next.search;
    isSending = true;
    try {
      if (search !== landed.search) source.write(search, combineOptions(writes, leaving));
    } finally {
      isSending = false;
    }
    sourceText = source.read();
    landed = sourceText === next.search ? next : parseQuery(sourceText, visible);
  }

  function onSourceEvent(event: SourceEvent): void {
    if (isSending) return;
    if (event === 'discard') {
      queue.drop();
      sourceText = undefined;
      navigations++;
      mark(NAVIGATION);
      return;
    }
    read();
    if (event !== 'change') queue.flush(event === 'leave');
  }

  function listen(): void {
    stopListening ??= source.subscribe(onSourceEvent);
  }

  const flush = (): void => onSourceEvent('flush');

  return {
    source,
    read,
    watch,
    unwatch,
    flush,
    navigations: () => navigations,
    write(writes, atOnce) {
      if (!writes.length) return;
      read();
      const next = applyChanges(landed, [...queue.latest(), ...writes]);
      checkLength(visible, next, writes);
      listen();
      writes.forEach(queue.add);
      show(next);
      if (atOnce && !isSending) queue.drain();
      else void Promise.resolve().then(queue.drain);
      notify();
    },
    retain() {
      users++;
      listen();
      return () => {
        if (--users) return;
        // With nobody left, a pending write could only surprise the next page, or the next test.
        flush();
        refresh();
      };
    },
  };
}
