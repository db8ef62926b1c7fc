import { filterMap, type Change } from '../query/query.js';
import type { QuerySource, SourceWriteOptions } from './source.js';

/** What a write asks for beyond the usual. When writes land together, all of it is granted. */
export interface Wishes {
  history?: 'push';
  scroll?: true;
  shallow?: false;
  startTransition?: SourceWriteOptions['transitions'][number];
  /** Gets the last word on the query that goes to the source. */
  process?: (search: string) => string;
}

/** A change to one key, and how it should reach the source. */
export interface Write extends Change, Wishes {
  /** Until its writer sets this to 0, only a flush sends it. */
  due?: number;
  /** Resolves when the write has landed, been dropped, or been refused for good. */
  settled?: Promise<void>;
  /** Resolves `settled`: now, or together with the write that supersedes this one. */
  settle?: (successor?: Promise<void>) => void;
}

export type Writes = Map<string, Write>;

/** Sends what is due, as soon as the source allows. For an event, it sends everything now. */
export type Drain = (event?: 'flush' | 'leave') => void;

// Browsers refuse history calls for up to 10 seconds, so no promise waits much longer than that.
// Safari before 17 refuses for up to 30, and a longer refusal is taken as final.
const RETRY_MS = 1000;
const AWAITED_RETRIES = 12;
const MAX_RETRIES = 32;

/**
 * Decides when pending writes go to the source.
 *
 * @param send Writes to the source, and throws if it was refused.
 */
export function createDrain(
  source: Pick<QuerySource, 'delay'>,
  pending: Writes,
  send: (batch: Writes, leaving: boolean) => void,
): Drain {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasReported = false;

  return function drain(event, retries = 0): void {
    clearTimeout(timer);
    const batch = filterMap(pending, (write) => event || !write.due);
    if (!batch.size) return;
    let wait = !event && source.delay?.();
    try {
      if (!wait) send(batch, event === 'leave');
    } catch (error) {
      if (!hasReported) console.warn('[tracked-params] The URL refused a write.', error);
      hasReported = true;
      if (retries >= AWAITED_RETRIES) batch.forEach((write) => write.settle?.());
      if (retries < MAX_RETRIES) wait = RETRY_MS;
      retries++;
    }
    if (wait) timer = setTimeout(drain, wait, undefined, retries);
  };
}
