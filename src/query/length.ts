import { diagnose } from '../diagnostics/stream.js';
import type { Changes, Texts } from './query.js';

export const isTooLong = (length: number): boolean => length > 1_048_576;

/** The most that a key's entries can add to a query. A character takes up to three escapes. */
export const mostLengthOf = (key: string, texts: Texts): number =>
  texts.reduce((sum, text) => sum + 9 * (key.length + text.length) + 2, 0);

/** Refuses a write that grows the query past 1 MiB. One that shortens it is always allowed. */
export function checkLength(before: string, after: string, changes: Changes): void {
  if (isTooLong(after.length) && after.length > before.length) {
    throw new Error(
      `[tracked-params] Cannot write "${[...changes.keys()].join()}": the query would exceed 1 MiB`,
    );
  }
  if (import.meta.env.DEV && after.length > 8000) {
    const message =
      `The query is ${after.length} characters long. ` +
      'Past 8,000, servers start to refuse a URL, so a reload or a shared link may fail.';
    diagnose('advice', { symptom: 'a-long-link-fails', message, id: 'length' });
  }
}
