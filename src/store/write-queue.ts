import type { KeyChange } from '../query/query.js';
import type { QuerySource, SourceWriteOptions } from './source.js';

/** What a write asks for beyond the usual. When writes land together, all of it is granted. */
export interface Wishes {
  history?: 'push';
  scroll?: true;
  shallow?: false;
  /** Gets the last word on the query that goes to the source. */
  process?: (search: string) => string;
}

/** A change to one key, and how it should reach the source. */
export interface Write extends KeyChange {
  wishes?: Wishes;
  startTransition?: SourceWriteOptions['transitions'][number];
  /** It waits until this time, by `performance.now()`. */
  due?: number;
  /** Resolves when the write has landed, been dropped, or been refused for good. */
  settled?: Promise<void>;
  /** Resolves `settled`: now, or together with the write that supersedes this one. */
  settle?: (successor?: Promise<void>) => void;
}

/** Decides when pending writes go to the source. */
export interface WriteQueue {
  add(write: Write): void;
  /** Forgets the pending write to a key. */
  drop(key: string): void;
  /** Sends what is due, and sets a timer for the rest. With `Infinity`, sends everything now. */
  drain(until?: number, leaving?: boolean): void;
}

// Browsers refuse history calls for up to 10 seconds. A longer refusal is taken as final.
const RETRY_MS = 1000;
const MAX_RETRIES = 12;
// Writes made in one event fall due a moment apart, and must still land together.
const SLACK_MS = 8;

/**
 * @param pending The newest write to each key.
 * @param send Writes to the source, and throws if it was refused.
 * @param onSent Called when writes have left the queue for the source.
 */
export function createWriteQueue(
  source: QuerySource,
  pending: Map<string, Write>,
  send: (writes: Write[], leaving: boolean) => void,
  onSent: () => void,
): WriteQueue {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let retries = 0;
  let hasReported = false;

  function drop(key: string): void {
    pending.get(key)?.settle?.();
    pending.delete(key);
    if (!pending.size) clearTimeout(timer);
  }

  /** Returns how long to wait before another try, which is never after too many. */
  function trySend(batch: Write[], leaving: boolean): number {
    try {
      send(batch, leaving);
    } catch (error) {
      if (!hasReported) console.warn('[tracked-params] The URL refused a write.', error);
      hasReported = true;
      if (retries++ < MAX_RETRIES) return RETRY_MS;
      for (const write of batch) write.settle?.();
      return Infinity;
    }
    // A write made from inside the source's call waits its own turn.
    for (const write of batch) if (pending.get(write.key) === write) drop(write.key);
    onSent();
    return 0;
  }

  function drain(until = 0, leaving = false): void {
    const now = performance.now();
    const batch = [...pending.values()].filter(
      ({ due = 0 }) => due <= Math.max(until, now + SLACK_MS),
    );
    const wait =
      batch.length && ((until < Infinity && source.delay?.()) || trySend(batch, leaving));

    let next = Infinity;
    pending.forEach(({ due = 0 }) => (next = Math.min(next, due)));
    const timeout = Math.max(wait, next - now);
    clearTimeout(timer);
    if (timeout < Infinity) timer = setTimeout(drain, timeout, next + SLACK_MS);
  }

  return {
    add(write) {
      const superseded = pending.get(write.key);
      superseded?.settle?.(write.settled);
      // Its wishes stand: a push is still a push.
      pending.set(write.key, { ...write, wishes: { ...superseded?.wishes, ...write.wishes } });
      retries = 0;
    },
    drop,
    drain,
  };
}
