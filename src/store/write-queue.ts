import { diagnose } from '../diagnostics/stream.js';
import { warn } from '../diagnostics/warning.js';
import {
  applyChanges,
  filterMap,
  sameList,
  valuesOf,
  type Change,
  type Query,
} from '../query/query.js';
import { combineOptions, PLAIN_WRITE, toSourceOptions, type WriteOptions } from './options.js';
import { waitFor } from './rate-limit.js';
import type { QuerySource, SourceWriteOptions } from './source.js';

/** Makes the query that goes to the source. It may leave writes out, by deleting them. */
export type Process = (
  writes: Map<string, Change & { process?: Process }>,
  landed: Query,
) => string;

/** A change to one key, and how it should reach the source. */
export interface Write extends Change {
  options?: WriteOptions;
  process?: Process;
}

export type Writes = ReadonlyMap<string, Write>;

/** The same changes, each with these fields too. */
export const withEach = (writes: Writes, fields: Partial<Write>): Writes =>
  new Map([...writes].map(([key, write]) => [key, { ...write, ...fields }]));

interface PendingWrite extends Change {
  /** The write's own options, combined with those of earlier writes to the key that it replaced. */
  options: SourceWriteOptions;
  process: Process | undefined;
  /** While its debounce or throttle runs, when that ends. Until then, only a flush sends it. */
  dueAt?: number;
  timer?: ReturnType<typeof setTimeout>;
  /** The `resolve` of each promise that waits for this write. */
  waiters: (() => void)[];
  /** The setter calls that push, and that this write is part of. A call's writes land together. */
  entries: object[];
}

type Batch = Map<string, PendingWrite>;

/** What the queue needs from its store. */
interface QueueOwner {
  /** Looks at the source, which drops any pending write that someone else has overruled. */
  landed(): Query;
  /** Writes have landed, or have stopped waiting. */
  onChange(): void;
}

/** Holds writes until their debounce, their throttle and the source's allowance let them land. */
export interface WriteQueue {
  /** The newest write to each key that has yet to land. */
  readonly pending: ReadonlyMap<string, Change & Pick<PendingWrite, 'dueAt' | 'options'>>;
  /** Whether we are inside the source's `write`, whose events are then our own. */
  isSending(): boolean;
  add(writes: Writes): void;
  /** Resolves when this key's pending write has landed, been dropped, or been refused for good. */
  settled(key: string): Promise<void>;
  /** Ends the debounce or throttle of these keys, and sends them. */
  endWaitOf(keys: string[]): void;
  /** Sends what is due, as soon as the source allows. */
  sendDue(): void;
  /** Sends everything now. With `isLeaving`, it only amends the entry that is being left. */
  flush(isLeaving?: boolean): void;
  drop(key: string): void;
}

// Writes made in one event fall due a moment apart, and must still land together.
const SLACK_MS = 8;

// Browsers refuse history calls for up to 10 seconds, so no promise waits much longer than that.
// Safari before 17 refuses for up to 30, and a longer refusal is taken as final.
const RETRY_MS = 1000;
const AWAITED_RETRIES = 12;
const MAX_RETRIES = 32;

export function createWriteQueue(source: QuerySource, owner: QueueOwner): WriteQueue {
  const pending = new Map<string, PendingWrite>();
  let isSending = false;
  let nextAttempt: ReturnType<typeof setTimeout> | undefined;
  let hasWarned = false;
  // When a typed setter's write last landed or was dropped. Throttles count from then.
  let lastSettledAt = -Infinity;

  function add(writes: Writes): void {
    const landed = owner.landed();
    writes.forEach(addOne);
    const changing = [...writes.keys()]
      .map((key) => [key, pending.get(key)!] as const)
      .filter(
        ([key, { values, dueAt }]) =>
          dueAt !== Infinity && !sameList(values, valuesOf(landed, key)),
      );
    if (!changing.some(([, { options }]) => options.history === 'push')) return;
    for (const [, write] of changing) write.entries.push(writes);
  }

  function addOne({ values, options = {}, process }: Write, key: string): void {
    // A write that is being sent has used its options. This one must not inherit them, or push twice.
    if (isSending) drop(key);
    const superseded = pending.get(key);
    clearTimeout(superseded?.timer);
    const write: PendingWrite = {
      values,
      options: combineOptions(superseded?.options, toSourceOptions(options)),
      process: process ?? superseded?.process,
      waiters: superseded?.waiters ?? [],
      entries: superseded?.entries ?? [],
    };
    const wait = waitFor(options, lastSettledAt);
    if (wait > 0) {
      const dueAt = performance.now() + wait;
      write.dueAt = dueAt;
      if (wait < Infinity) write.timer = setTimeout(endWaits, wait, dueAt);
    }
    pending.set(key, write);
  }

  function endWaits(until: number): void {
    endWaitOf([...filterMap(pending, ({ dueAt = Infinity }) => dueAt <= until + SLACK_MS).keys()]);
  }

  function endWaitOf(keys: string[]): void {
    for (const key of keys) {
      const write = pending.get(key);
      if (write) write.dueAt = undefined;
    }
    sendDue();
    owner.onChange();
  }

  /**
   * The writes that are due, and all others of a call that pushes with one, as Back must find it
   * whole.
   */
  function dueWrites(): Batch {
    const isDue = ({ dueAt }: PendingWrite): boolean => dueAt === undefined;
    const entries = new Set([...pending.values()].filter(isDue).flatMap((write) => write.entries));
    return filterMap(
      pending,
      (write) => isDue(write) || write.entries.some((it) => entries.has(it)),
    );
  }

  function sendDue(retries = 0): void {
    if (isSending) return;
    clearTimeout(nextAttempt);
    const landed = owner.landed();
    const batch = dueWrites();
    const wait = batch.size && source.delay?.();
    if (wait) nextAttempt = setTimeout(sendDue, wait, retries);
    else attempt(batch, landed, false, retries);
  }

  function flush(isLeaving = false): void {
    if (isSending) return;
    clearTimeout(nextAttempt);
    const landed = owner.landed();
    attempt(filterMap(pending), landed, isLeaving, 0);
  }

  function attempt(batch: Batch, landed: Query, isLeaving: boolean, retries: number): void {
    if (!batch.size) return;
    isSending = true;
    try {
      send(filterMap(batch), landed, isLeaving);
    } catch (error) {
      return onRefused(batch, retries, error);
    } finally {
      isSending = false;
    }
    batch.forEach((write, key) => {
      // A write made from inside the source's call waits its own turn.
      if (pending.get(key) === write) drop(key);
    });
    owner.onChange();
  }

  function send(batch: Batch, landed: Query, isLeaving: boolean): void {
    const last = [...batch.values()].reverse().find((write) => write.process);
    const search = last ? last.process!(batch, landed) : applyChanges(landed, batch).search;
    const options = isLeaving
      ? { ...PLAIN_WRITE, leaving: true }
      : [...batch.values()].map((write) => write.options).reduce(combineOptions, PLAIN_WRITE);
    if (search !== landed.search) source.write(search, options);
    // The query is unchanged, but `shallow: false` must still rerun loaders.
    else if (!options.shallow) source.write(search, { ...options, history: 'replace' });
    if (import.meta.env.DEV) diagnose('landed', { source, keys: [...batch.keys()], search });
  }

  function onRefused(batch: Batch, retries: number, error: unknown): void {
    if (!hasWarned) warn('the-url-lags-behind', 'The URL refused a write.', error);
    hasWarned = true;
    if (retries >= AWAITED_RETRIES) batch.forEach(settle);
    if (retries < MAX_RETRIES) nextAttempt = setTimeout(sendDue, RETRY_MS, retries + 1);
  }

  function settle({ waiters, timer }: PendingWrite): void {
    clearTimeout(timer);
    if (waiters.length) lastSettledAt = performance.now();
    for (const resolve of waiters.splice(0)) resolve();
  }

  function drop(key: string): void {
    const write = pending.get(key);
    if (write) settle(write);
    pending.delete(key);
  }

  return {
    pending,
    isSending: () => isSending,
    add,
    settled: (key) => new Promise((resolve) => pending.get(key)!.waiters.push(resolve)),
    endWaitOf,
    sendDue,
    flush,
    drop,
  };
}
