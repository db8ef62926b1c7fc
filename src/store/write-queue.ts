import type { KeyChange } from '../query/query.js';
import type { QuerySource, SourceWriteOptions } from './source.js';

/** A change to one key, and how it should reach the source. */
export interface Write extends KeyChange, Partial<Omit<SourceWriteOptions, 'leaving'>> {
  limitUrlUpdates?: { method: 'debounce' | 'throttle'; timeMs: number };
  /** Gets the last word on the query that goes to the source. */
  process?(search: string): string;
  /** Called once the write has landed, been dropped, or been refused for good. */
  onSettled?(): void;
}

/** Decides when pending writes go to the source. */
export interface WriteQueue {
  /** The newest pending write to each key. */
  latest(): Write[];
  add(write: Write): void;
  /** Forgets the pending writes to these keys, or to all. */
  drop(keys?: string[]): void;
  /** Sends what is due, if the source allows, and sets a timer for the rest. */
  drain(): void;
  /** Sends everything now. */
  flush(leaving?: boolean): void;
}

/** The writes to one key. Superseded ones stay for their options: a push is still a push. */
interface Pending {
  writes: Write[];
  due: number;
}

// Browsers refuse history calls for up to 10 seconds. A longer refusal is taken as final.
const RETRY_MS = 1000;
const MAX_RETRIES = 12;
// Writes made in one event fall due a moment apart, and must still land together.
const SLACK_MS = 8;

/**
 * @param send Writes to the source, and throws if it was refused.
 * @param onSent Called when writes have left the queue for the source.
 */
export function createWriteQueue(
  source: QuerySource,
  send: (writes: Write[], leaving: boolean) => void,
  onSent: () => void,
): WriteQueue {
  const pending = new Map<string, Pending>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastSent = -Infinity;
  let retries = 0;
  let hasReported = false;

  function drop(keys = [...pending.keys()]): void {
    for (const key of keys) {
      pending.get(key)?.writes.forEach((write) => write.onSettled?.());
      pending.delete(key);
    }
    if (!pending.size) clearTimeout(timer);
  }

  /** Returns how long to wait before another try, which is never after too many. */
  function trySend(batch: [string, Pending][], leaving: boolean): number {
    const writes = batch.flatMap(([, { writes }]) => writes);
    // Taken out first, so that a write made from inside the source's call waits its own turn.
    for (const [key] of batch) pending.delete(key);
    try {
      send(writes, leaving);
      lastSent = performance.now();
    } catch (error) {
      for (const [key, refused] of batch) if (!pending.has(key)) pending.set(key, refused);
      if (!hasReported) console.warn('[tracked-params] The URL refused a write.', error);
      hasReported = true;
      if (retries++ < MAX_RETRIES) return RETRY_MS;
    }
    for (const write of writes) write.onSettled?.();
    onSent();
    return retries > MAX_RETRIES ? Infinity : 0;
  }

  function drain(until = 0, leaving = false): void {
    const now = Math.max(until, performance.now());
    const batch = [...pending].filter(([, { due }]) => due <= now + SLACK_MS);
    const wait =
      batch.length && ((until < Infinity && source.delay?.()) || trySend(batch, leaving));

    let next = Infinity;
    pending.forEach(({ due }) => (next = Math.min(next, due)));
    const timeout = Math.max(wait, next - performance.now());
    clearTimeout(timer);
    if (timeout < Infinity) timer = setTimeout(() => drain(next), timeout);
  }

  return {
    latest: () => [...pending.values()].map(({ writes }) => writes[writes.length - 1]!),
    add(write) {
      const { method, timeMs = 0 } = write.limitUrlUpdates ?? {};
      const writes = pending.get(write.key)?.writes ?? [];
      writes.push(write);
      const now = performance.now();
      // A test's fake timers can turn the clock back.
      if (lastSent > now) lastSent = -Infinity;
      const start = method === 'debounce' || timeMs === Infinity ? now : lastSent;
      pending.set(write.key, { writes, due: start + timeMs });
      retries = 0;
    },
    drop,
    drain: () => drain(),
    flush: (leaving) => drain(Infinity, leaving),
  };
}

/** Combines the options of writes that land together: whoever asks for more wins. */
export function combineOptions(writes: Write[], leaving: boolean): SourceWriteOptions {
  const asked = leaving ? [] : writes;
  return {
    history: asked.some((write) => write.history === 'push') ? 'push' : 'replace',
    scroll: asked.some((write) => write.scroll),
    shallow: asked.every((write) => write.shallow !== false),
    leaving,
    startTransition: [...new Set(asked.map((write) => write.startTransition))].reduce(
      (outer, inner) => (outer && inner ? (run) => outer(() => inner(run)) : (outer ?? inner)),
      undefined,
    ),
  };
}
