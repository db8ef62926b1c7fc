import type { Query } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import type { Observer } from '../../store/store.js';

/**
 * A key without what a link picks up on its way: `amp;` from HTML, a second `?`, and spaces. It
 * keeps the brackets with which forms mark a list.
 */
export const tidyKey = (key: string): string => key.replace(/^(\?|amp;)+/, '').trim();

/** The `[]` or `[0]` after the key of a list. */
export const BRACKETS = /\[(\d*)\]$/;

const plainKey = (key: string): string => tidyKey(key).replace(BRACKETS, '');

/** What all spellings of a key have in common. */
export const foldKey = (key: string): string =>
  (/^[\w.-]*$/.test(key) ? key : plainKey(key)).toLowerCase();

/** Whether any of a query's keys could be read as another. In most links none can. */
export const hasOtherSpellings = /* @__PURE__ */ cached((values: Query['values']) =>
  [...values.keys()].some((key) => key !== plainKey(key)),
);

/** Readers of a schema watch a key's folded form, which hears of a change to any spelling of it. */
export const announceSpellings: Observer = ({ keys }) => keys.map(foldKey);
