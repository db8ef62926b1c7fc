/** The percent escape of one printable ASCII character. */
export const escapeAscii = (character: string): string =>
  '%' + character.charCodeAt(0).toString(16).toUpperCase();

/**
 * One `key=value` entry, with `, : / @` left readable. Punctuation at the end is escaped, as chat
 * apps cut it off a link, and any entry may come to stand last.
 */
export const encodeEntry = (key: string, value: string): string =>
  String(new URLSearchParams([[key, value]]))
    .replace(/%(2C|3A|2F|40)/g, decodeURIComponent)
    .replace(/\*|[.,:_-]$/g, escapeAscii);

/** Decodes part of a path or a hash, where `+` is a plus. A malformed escape stays text. */
export const decodePart = (text: string): string =>
  new URLSearchParams('=' + text.replace(/[+&]/g, escapeAscii)).get('')!;
