import { diagnose } from '../diagnostics/stream.js';
import { checkLength } from '../query/length.js';
import {
  applyChanges,
  changedKeys,
  EMPTY_QUERY,
  keysOf,
  parseQuery,
  sameList,
} from '../query/query.js';
import type { Changes, Query } from '../query/query.js';
import { soon } from '../runtime/callbacks.js';
import type { LimitUrlUpdates } from './options.js';
import { afterEvent, noteWrite, runningEvent, type RunningEvent } from './running-event.js';
import type { QuerySource, SourceEvent } from './source.js';
import { ANY_KEY, createListeners, KEY_LIST, notify } from './listeners.js';
import type { Listeners, Topic } from './listeners.js';
import { createWriteQueue, type WriteQueue } from './write-queue.js';
import type { Writes } from './write.js';

/** From one snapshot to the next. */
export interface Step {
  before: Query;
  after: Query;
  /** The keys whose values differ. */
  keys: string[];
  /**
   * - `'write'`: a write was made.
   * - `'settling'`: writes have landed or stopped waiting, or a feature has asked for a new snapshot.
   * - `'change'`: someone else has changed the source's query.
   * - `'arrival'`: the source is at another entry or path. An idle store does not hear of those.
   * - `'unread'`: the last reader has gone.
   */
  cause: 'write' | 'settling' | 'change' | 'arrival' | 'unread';
  writes?: Writes;
}

/** Hears of each step before any reader does. It returns any other topics that the step concerns. */
export type Observer = (step: Step) => Topic[] | void;

/** Gives a feature's changes, for a snapshot with this cause. */
export type Layer = (cause: Step['cause']) => Changes;

/** Decides when a store's `whenIdle` writes land. */
export interface IdleWait {
  /** Lands those that must not be merged with this call. */
  beforeWrite(writes: Writes): void;
  /** Whether any is waiting. If so, `onEnd` is called once none is. */
  holds(onEnd: () => void): boolean;
}

/** To the queue, `whenIdle()` is a debounce. It brings the code that ends that early. */
export interface IdleLimit extends LimitUrlUpdates {
  createWait?: (store: Store, longestMs: number) => IdleWait;
}

/** Holds one source's query, with pending writes on top, and tells who cares when it changes. */
export interface Store
  extends
    Pick<Listeners, 'watch' | 'unwatch'>,
    Pick<WriteQueue, 'pending' | 'flush' | 'endWaitOf' | 'preview'> {
  readonly source: QuerySource;
  /** Absent until the first `whenIdle` write. */
  idleWait?: IdleWait;
  /** How features follow the store, which knows none of them. */
  readonly observers: Set<Observer>;
  /** Features' own changes, which readers see and the source does not. Writes go on top of them. */
  readonly layers: Set<Layer>;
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
  /** Makes a new snapshot, and has the readers of these topics check what they have read. */
  refresh(...topics: Topic[]): void;
  /** If the running DOM event has written: the query that each store had before that event. */
  runningEvent(): RunningEvent | undefined;
  /** Keeps the store listening to its source, until the returned function is called. */
  connect(): () => void;
}

/** For development. It stands outside `createStore`, as esbuild drops no unused inner function. */
function noteDropped(store: Store, landed: Query, keys: Iterable<string>, event: string): void {
  const cause = `${event} before it reached the URL`;
  diagnose('dropped', {
    source: store.source,
    keys: changedKeys(store.peek(), landed, keys),
    cause,
  });
}

export function createStore(source: QuerySource): Store {
  const { watch, unwatch, mark } = createListeners();
  const observers = new Set<Observer>();
  const layers = new Set<Layer>();
  const queue = createWriteQueue(source, {
    landed() {
      read();
      return landed;
    },
    onChange() {
      readSource();
      update('settling');
    },
  });
  const { pending } = queue;
  // The source's query when we last read it. Undefined after a move to another entry.
  let lastSearch: string | undefined;
  let landed = EMPTY_QUERY;
  let visible = landed;
  let users = 0;
  let stopListening: (() => void) | undefined;

  function readSource(): void {
    lastSearch = source.read();
    landed = parseQuery(lastSearch, visible);
  }

  // Asks the source each time, as a router can change the URL and render before we hear its event.
  function read(): Query {
    if (queue.isSending() || source.read() === lastSearch) return visible;
    const cause = lastSearch === undefined ? 'arrival' : 'change';
    const before = landed;
    readSource();
    const overruled = changedKeys(before, landed, pending.keys()).filter(
      (key) => !queue.isPostponed(key),
    );
    if (import.meta.env.DEV) noteDropped(store, landed, overruled, 'someone else changed it');
    overruled.forEach(queue.drop);
    update(cause);
    return visible;
  }

  function snapshot(cause: Step['cause'], writes: Writes = new Map()): Query {
    const layered = [...layers].flatMap((layer) => [...layer(cause)]);
    return applyChanges(landed, new Map([...layered, ...pending, ...writes]));
  }

  function update(cause: Step['cause'], next = snapshot(cause), writes?: Writes): void {
    const before = visible;
    visible = { ...next };
    const event = runningEvent();
    if (event && !event.has(store)) event.set(store, before);

    // Two short cuts. A write that lands changes no value, and a write to keys that were and are
    // present cannot change the list of keys.
    const isSame = before.values === next.values;
    const keys = isSame ? [] : changedKeys(before, next, writes?.keys());
    const keepsList =
      isSame || (writes && keys.every((key) => before.values.has(key) && next.values.has(key)));
    mark([...keys, ANY_KEY]);
    if (!keepsList && !sameList(keysOf(before), keysOf(next))) mark([KEY_LIST]);
    const step = { before, after: visible, keys, cause, writes };
    for (const observer of observers) mark(observer(step) ?? []);
    if (import.meta.env.DEV) diagnose('step', { store, step });
    listenIfNeeded();
  }

  function refresh(...topics: Topic[]): void {
    update('settling');
    mark(topics);
  }

  function show(writes: Writes): void {
    read();
    for (const { options } of writes.values()) {
      const limit: IdleLimit | undefined = options?.limitUrlUpdates;
      store.idleWait ??= limit?.createWait?.(store, limit.timeMs);
    }
    store.idleWait?.beforeWrite(writes);
    const next = snapshot('write', writes);
    checkLength(visible.search, next.search, writes);
    if (import.meta.env.DEV) diagnose('write', { store, writes });
    queue.add(writes);
    noteWrite();
    update('write', next, writes);
  }

  function listenIfNeeded(): void {
    if (users || pending.size) {
      stopListening ??= source.subscribe(onSourceEvent);
    } else {
      stopListening?.();
      stopListening = undefined;
    }
  }

  function onSourceEvent(event: SourceEvent): void {
    if (queue.isSending()) return;
    if (event === 'discard') discard();
    else if (event === 'change') read();
    else queue.flush(event === 'leave');
  }

  function discard(): void {
    if (import.meta.env.DEV) {
      noteDropped(store, landed, pending.keys(), 'another history entry or path became current');
    }
    for (const key of pending.keys()) queue.drop(key);
    lastSearch = undefined;
  }

  function disconnect(): void {
    users--;
    if (users) return;
    // With nobody left, a pending write could only surprise the next page, or the next test.
    queue.flush();
    update('unread');
  }

  const store: Store = {
    source,
    observers,
    layers,
    pending,
    watch,
    unwatch,
    read,
    refresh,
    runningEvent,
    peek: () => visible,
    flush: queue.flush,
    endWaitOf: queue.endWaitOf,
    preview: queue.preview,
    write(writes) {
      show(writes);
      const settled = [...writes.keys()].map(queue.settled);
      afterEvent(queue.sendDue);
      notify();
      return Promise.all(settled);
    },
    writeNow(writes) {
      show(writes);
      if (queue.isSending()) soon(queue.sendDue);
      else queue.sendDue();
      notify();
    },
    connect() {
      users++;
      listenIfNeeded();
      return disconnect;
    },
  };
  return store;
}
