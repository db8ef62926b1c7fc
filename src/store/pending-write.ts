import { filterMap, type Change, type Texts } from '../query/query.js';
import { combineOptions, toSourceOptions } from './options.js';
import { dueAtOf } from './rate-limit.js';
import type { SourceWriteOptions } from './source.js';
import type { Process, Write } from './write.js';

/** The newest write to a key, until it has landed. */
export interface PendingWrite extends Change {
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
  /** Its text is to go to the URL now, though it goes on waiting. */
  needsPreview?: boolean;
  /** Once the URL has had such a preview: the key's values from before, and whether it pushed. */
  previewed?: { over: Texts; hasPushed: boolean };
}

export type Batch = Map<string, PendingWrite>;

/** A write, with all that it inherits from the one that it takes the place of. */
export function toPending(
  { values, options = {}, process }: Write,
  superseded: PendingWrite | undefined,
  lastWriteAt: number,
): PendingWrite {
  // The letters of one wait share one entry.
  const hasEntry = superseded?.previewed?.hasPushed && superseded.dueAt !== undefined;
  const own = toSourceOptions(hasEntry ? { ...options, history: 'replace' } : options);
  return {
    waiters: [],
    entries: [],
    ...superseded,
    values,
    options: combineOptions(superseded?.options, own),
    process: process ?? superseded?.process,
    dueAt: dueAtOf(options, lastWriteAt, superseded),
  };
}

/**
 * Notes that the URL has a write's text, in place of these values.
 *
 * @param hasChangedUrl If not, there was no history call, and so no new entry.
 */
export function markPreviewed(write: PendingWrite, over: Texts, hasChangedUrl: boolean): void {
  const { options, previewed } = write;
  const hasPushed = (hasChangedUrl && options.history === 'push') || !!previewed?.hasPushed;
  write.previewed = { over: previewed?.over ?? over, hasPushed };
  write.needsPreview = false;
  write.options = { ...options, history: 'replace' };
  write.entries = [];
}

/** The writes that pass a test, and all others of a call that pushes with one, as Back must find it whole. */
export function batchOf(pending: Batch, test: (write: PendingWrite) => unknown): Batch {
  const entries = new Set([...pending.values()].filter(test).flatMap((write) => write.entries));
  return filterMap(pending, (write) => test(write) || write.entries.some((it) => entries.has(it)));
}
