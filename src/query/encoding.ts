// The standard's form encoding, without `URLSearchParams`: React Native's does not follow it.
import { attempt } from '../runtime/callbacks.js';

/** The percent escape of one printable ASCII character. */
export const escapeAscii = (character: string): string =>
  '%' + character.charCodeAt(0).toString(16).toUpperCase();

const withoutLoneSurrogates = (text: string): string => text.replace(/[\ud800-\udfff]/gu, '\ufffd');

const encode = (text: string): string =>
  text
    .replace(/[^\w .,:/@-]+/g, (run) => encodeURIComponent(withoutLoneSurrogates(run)))
    .replace(/[!'()*~]/g, escapeAscii)
    .replace(/ /g, '+');

/**
 * One `key=value` entry, with `, : / @` left readable. Punctuation at the end is escaped, as chat
 * apps cut it off a link, and any entry may come to stand last.
 */
export const encodeEntry = (key: string, value: string): string =>
  `${encode(key)}=${encode(value)}`.replace(/[.,:_-]$/, escapeAscii);

/** The text of each entry of the platform's `URLSearchParams`, in our own escaping. */
export const encodeEntries = (params: URLSearchParams): string[] =>
  [...params].map(([key, value]) => encodeEntry(key, value));

// The escapes of one UTF-8 character, or of as much of one as is there.
const CHARACTER =
  /%(f0%[9ab]|f[1-3]%[89ab]|f4%8)[\da-f](%[89ab][\da-f]){0,2}|%(e0%[ab]|ed%[89]|e[1-9abcef]%[89ab])[\da-f](%[89ab][\da-f])?|%(c[2-9a-f]|d[\da-f])%[89ab][\da-f]|%[\da-f]{2}/gi;

const tryToDecode = (text: string): string | undefined => attempt(() => decodeURIComponent(text));

/** Decodes part of a path or a hash, where `+` is a plus. A malformed escape stays text. */
export function decodePart(part: string): string {
  const text = withoutLoneSurrogates(part);
  return (
    tryToDecode(text) ?? text.replace(CHARACTER, (escapes) => tryToDecode(escapes) ?? '\ufffd')
  );
}

// Most keys and values are their own text, and each write decodes them all for its promise.
const NEEDS_DECODING = /[%\ud800-\udfff]/;

function decode(part: string): string {
  const text = part.includes('+') ? part.replace(/\+/g, ' ') : part;
  return NEEDS_DECODING.test(text) ? decodePart(text) : text;
}

/** The key and value of one `key=value` entry. */
export function decodeEntry(entry: string): [key: string, value: string] {
  const at = entry.indexOf('=');
  return at < 0 ? [decode(entry), ''] : [decode(entry.slice(0, at)), decode(entry.slice(at + 1))];
}

/** The text of each entry of a query, which may lack its `?`. */
export const splitEntries = (search: string): string[] =>
  search.replace(/^\?/, '').match(/[^&]+/g) ?? [];

/** A query as the platform's own `URLSearchParams`, for handing to users. */
export function toSearchParams(search: string): URLSearchParams {
  const params = new URLSearchParams();
  for (const entry of splitEntries(search)) params.append(...decodeEntry(entry));
  return params;
}
