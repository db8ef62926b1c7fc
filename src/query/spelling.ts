/**
 * A key without what a link picks up on its way: `amp;` from HTML, a second `?`, and spaces. It
 * keeps the brackets with which forms mark a list.
 */
export const tidyKey = (key: string): string => key.replace(/^(\?|amp;)+/, '').trim();

/** The `[]` or `[0]` after the key of a list. */
export const BRACKETS = /\[(\d*)\]$/;

const plainKey = (key: string): string => tidyKey(key).replace(BRACKETS, '');

/** What all spellings of a key have in common. */
export const foldKey = (key: string): string => plainKey(key).toLowerCase();

const answers = new WeakMap<object, boolean>();

/** Whether any of a query's keys could be read as another. In most links none can. */
export function hasOtherSpellings(values: ReadonlyMap<string, unknown>): boolean {
  const answer = answers.get(values) ?? [...values.keys()].some((key) => key !== plainKey(key));
  answers.set(values, answer);
  return answer;
}
