import { decodePart } from '../../query/encoding.js';
import { explained, type Reject } from './run-parser.js';

// A tracker's `?utm_source=…`, put after a link that already had a query.
const SECOND_QUERY = /\?[^?=]*=/;
// The end of the sentence that the link stood in.
const PUNCTUATION = /[.,:;!?)\]}>'"。]{1,4}$/;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const ARABIC_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;

/** Undoes what happens to a value as a link is typed, pasted, tracked or encoded a second time. */
export const repair = (text: string): string =>
  decodePart(text)
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
    .replace(ARABIC_DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
    .split(SECOND_QUERY, 1)[0]!
    .trim()
    .replace(PUNCTUATION, '');

/** A `parse` that tries the repaired text if it refuses the exact one. Not for free text. */
export const forgiving = <T>(
  read: (text: string, reject: Reject) => T | null,
): ((text: string) => T | null) =>
  explained((text: string, reject) => read(text, () => null) ?? read(repair(text), reject));
