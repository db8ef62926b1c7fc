import { diagnose } from '../diagnostics/stream.js';
import { warn } from '../diagnostics/warning.js';
import {
  applyChanges,
  changedKeys,
  filterMap,
  sameList,
  valuesOf,
  type Query,
} from '../query/query.js';
import { soon } from '../runtime/callbacks.js';
import { combineOptions, PLAIN_WRITE } from './options.js';
import {
  batchOf,
  markPreviewed,
  toPending,
  type Batch,
  type PendingWrite,
} from './pending-write.js';
import { Postponed, type QuerySource, type SourceWriteOptions } from './source.js';
import { notify } from './listeners.js';
import type { Write, Writes } from './write.js';

/** A `'preview'` leaves its writes waiting. `'leaving'` only amends the entry that is being left. */
type SendKind = 'write' | 'preview' | 'leaving';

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
  readonly pending: ReadonlyMap<string, Readonly<PendingWrite>>;
  /** Whether we are inside the source's `write`, whose events are then our own. */
  isSending(): boolean;
  /** Whether the source has yet to finish a write of this key. Its change is then our own. */
  isPostponed(key: string): boolean;
  add(writes: Writes): void;
  /** Resolves when this key's pending write has landed, been dropped, or been refused for good. */
  settled(key: string): Promise<void>;
  /** Ends the debounce or throttle of these keys, and sends them. */
  endWaitOf(keys: string[]): void;
  /** Puts these keys' text in the URL, where a reload finds it. All else goes on waiting. */
  preview(keys: string[]): void;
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

function optionsOf(batch: Batch, kind: SendKind): SourceWriteOptions {
  if (kind === 'leaving') return { ...PLAIN_WRITE, leaving: true };
  const all = [...batch.values()].map((write) => write.options).reduce(combineOptions, PLAIN_WRITE);
  return kind === 'preview' ? { ...PLAIN_WRITE, history: all.history, preview: true } : all;
}

export function createWriteQueue(source: QuerySource, owner: QueueOwner): WriteQueue {
  const pending = new Map<string, PendingWrite>();
  let isSending = false;
  let postponed: Batch | undefined;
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

  function addOne(given: Write, key: string): void {
    // A write that is being sent has used its options. This one must not inherit them, or push twice.
    if (isSending || (postponed && postponed.get(key) === pending.get(key))) drop(key);
    const superseded = pending.get(key);
    clearTimeout(superseded?.timer);
    const write = toPending(given, superseded, lastSettledAt);
    const { dueAt = Infinity } = write;
    if (dueAt < Infinity) write.timer = setTimeout(endWaits, dueAt - performance.now(), dueAt);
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
    notify();
  }

  function preview(keys: string[]): void {
    for (const key of keys) {
      const write = pending.get(key);
      if (write) write.needsPreview = true;
    }
    sendDue();
  }

  function sendDue(retries = 0): void {
    if (isSending || postponed) return;
    clearTimeout(nextAttempt);
    const landed = owner.landed();
    const due = batchOf(pending, (write) => write.dueAt === undefined);
    const batch = due.size ? due : batchOf(pending, (write) => write.needsPreview);
    const wait = batch.size && source.delay?.();
    if (wait) nextAttempt = setTimeout(sendDue, wait, retries);
    else attempt(batch, landed, due.size ? 'write' : 'preview', retries);
  }

  function flush(isLeaving = false): void {
    if (isSending) return;
    clearTimeout(nextAttempt);
    const landed = owner.landed();
    attempt(filterMap(pending), landed, isLeaving ? 'leaving' : 'write', 0);
  }

  function attempt(batch: Batch, landed: Query, kind: SendKind, retries: number): void {
    if (!batch.size) return;
    function finish(): void {
      batch.forEach((write, key) => {
        // A write made from inside the source's call waits its own turn.
        if (pending.get(key) !== write) return;
        if (kind === 'preview')
          markPreviewed(write, valuesOf(landed, key), source.read() !== landed.search);
        else drop(key);
      });
      owner.onChange();
      if ([...pending.values()].some((write) => write.needsPreview)) soon(sendDue);
    }
    isSending = true;
    try {
      send(filterMap(batch), landed, kind);
    } catch (error) {
      if (error instanceof Postponed) return awaitSource(batch, error.until, finish);
      return onRefused(batch, retries, error);
    } finally {
      isSending = false;
    }
    finish();
  }

  function send(batch: Batch, landed: Query, kind: SendKind): void {
    const writes = [...batch.values()].reverse();
    const last = writes.find((write) => write.process);
    const search = last ? last.process!(batch, landed) : applyChanges(landed, batch).search;
    const options = optionsOf(batch, kind);
    // Even for the same query, `shallow: false` reruns loaders, and a router has yet to follow a preview.
    const hasWork = !options.shallow || writes.some((write) => write.previewed);
    if (search !== landed.search) source.write(search, options);
    else if (hasWork) source.write(search, { ...options, history: 'replace' });
    if (import.meta.env.DEV) diagnose('landed', { source, keys: [...batch.keys()], search });
  }

  function awaitSource(batch: Batch, until: Promise<unknown>, finish: () => void): void {
    postponed = batch;
    const timer = setTimeout(end, AWAITED_RETRIES * RETRY_MS);
    function end(): void {
      clearTimeout(timer);
      if (postponed !== batch) return;
      if (import.meta.env.DEV) {
        const landed = owner.landed();
        const keys = changedKeys(landed, applyChanges(landed, batch));
        diagnose('dropped', { source, keys, cause: 'a navigate listener cancelled it' });
      }
      postponed = undefined;
      finish();
      sendDue();
    }
    until.then(end, end);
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
    isPostponed: (key) => !!postponed?.has(key),
    add,
    settled: (key) => new Promise((resolve) => pending.get(key)!.waiters.push(resolve)),
    endWaitOf,
    preview,
    sendDue,
    flush,
    drop,
  };
}
