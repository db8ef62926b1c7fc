import { hasMode } from './mode.js';
import type { Changes } from './query.js';
import { warn } from './warning.js';

export const MAX_LENGTH = 1_048_576;

/** Refuses a write that grows the query past 1 MiB. One that shortens it is always allowed. */
export function checkLength(before: string, after: string, changes: Changes): void {
  if (after.length > MAX_LENGTH && after.length > before.length) {
    throw new Error(
      `[tracked-params] Cannot write "${[...changes.keys()].join()}": the query would exceed 1 MiB`,
    );
  }
  if (hasMode && process.env.NODE_ENV !== 'production') warnIfLong(after);
}

let hasWarned = false;

function warnIfLong({ length }: string): void {
  if (hasWarned || length <= 8000) return;
  hasWarned = true;
  warn(
    'a-long-link-fails',
    `The query is ${length} characters long. ` +
      'Past 8,000, servers start to refuse a URL, so a reload or a shared link may fail.',
  );
}
