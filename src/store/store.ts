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
import { ANY_KEY, createSubscriptions, KEY_LIST, type Subscriptions } from './subscriptions.js';
import { createWriteQueue, type Wishes, type Write } from './write-queue.js';

/** Holds one source's query, with pending writes on top, and tells who cares when it changes. */
export interface Store extends Pick<Subscriptions, 'watch' | 'unwatch'> {
  readonly source: QuerySource;
  /** The source's query plus pending writes. */
  read(): Query;
  /** The same as of the last `read`, write or event, without asking the source. */
  peek(): Query;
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
  const pending = new Map<string, Write>();
  const { add, drop, drain } = createWriteQueue(source, pending, send, refresh);
  let landed = parseQuery('');
  let visible = landed;
  let isStale = false;
  let isSending = false;
  let users = 0;
  let navigations = 0;
  let stopListening: (() => void) | undefined;

  const withPending = (writes: Write[] = []): Query =>
    pending.size || writes.length ? applyChanges(landed, [...pending.values(), ...writes]) : landed;

  function refresh(next = withPending()): void {
    isStale = false;
    if (next.search !== visible.search) {
      changedKeys(visible, next).forEach(mark);
      if (!sameList(keysOf(visible), keysOf(next))) mark(KEY_LIST);
      mark(ANY_KEY);
      visible = next;
    }
    if (users || pending.size) stopListening ??= source.subscribe(onSourceEvent);
    else stopListening = void stopListening?.();
  }

  // Asks the source each time, because a router can render before we have heard its event.
  function read(): Query {
    const search = source.read();
    if (!isSending && (isStale || search !== landed.search)) {
      const before = landed;
      landed = parseQuery(search, visible);
      if (pending.size) changedKeys(before, landed).forEach(drop);
      refresh();
    }
    return visible;
  }

  function send(writes: Write[], leaving: boolean): void {
    const { process, ...wishes } = writes.reduce<Wishes>(
      (all, write) => ({ ...all, ...write.wishes }),
      {},
    );
    const changed = (writes.length < pending.size ? applyChanges(landed, writes) : visible).search;
    const search = process?.(changed) ?? changed;
    if (changed === landed.search || search === landed.search) return;
    isSending = true;
    try {
      source.write(search, {
        history: 'replace',
        scroll: false,
        shallow: true,
        ...(!leaving && wishes),
        leaving,
        transitions: writes.flatMap((write) => write.startTransition ?? []),
      });
    } finally {
      isSending = false;
    }
    landed = parseQuery(source.read(), visible);
  }

  function onSourceEvent(event: SourceEvent): void {
    if (isSending) return;
    if (event === 'discard') {
      pending.forEach((write) => drop(write.key));
      isStale = true;
      navigations++;
    } else {
      read();
      if (event !== 'change') drain(Infinity, event === 'leave');
    }
  }

  const flush = (): void => onSourceEvent('flush');

  function release(): void {
    if (--users) return;
    // With nobody left, a pending write could only surprise the next page, or the next test.
    flush();
    refresh();
  }

  return {
    source,
    read,
    peek: () => visible,
    watch,
    unwatch,
    flush,
    navigations: () => navigations,
    write(writes, atOnce) {
      read();
      const next = withPending(writes);
      checkLength(visible.search, next.search, writes);
      // What is being sent has had its wishes, and must not pass them on.
      if (isSending) writes.forEach((write) => drop(write.key));
      writes.forEach(add);
      refresh(next);
      if (atOnce && !isSending) drain();
      else void Promise.resolve(0).then(drain);
      notify();
    },
    retain() {
      if (!users++) refresh();
      return release;
    },
  };
}
