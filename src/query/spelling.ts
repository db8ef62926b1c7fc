/**
 * A key without what a link picks up on its way: `amp;` from HTML, a second `?`, and spaces. It
 * keeps the brackets with which forms mark a list.
 */
export const tidyKey = (key: string): string => key.replace(/^(\?|amp;)+/, '').trim();

/** The `[]` or `[0]` after the key of a list. */
export const BRACKETS = /\[(\d*)\]$/;

/** What all spellings of a key have in common. */
export const foldKey = (key: string): string => tidyKey(key).replace(BRACKETS, '').toLowerCase();
