import { escapeAscii } from '../../query/encoding.js';

/** Hides a separator inside the parts of a value, and brings it back. */
export interface Escaper {
  /** Marks text that looks like an escape, so that it comes back as it was. */
  protect(text: string): string;
  escape(text: string): string;
  unescape(text: string): string;
}

const percentEscape = (character: string): string =>
  encodeURIComponent(character).replace(/^[^%]$/, escapeAscii);

/**
 * For a comma: `,` becomes `%2C`, a literal `%2C` becomes `%252C`, and so on. Any other `%` stays
 * as it is, which is how nuqs writes it.
 */
function createEscaper(separator: string): Escaper {
  const codes = [...separator].map((character) => percentEscape(character).slice(1));
  const escapes = new RegExp(`%((?:25)*)(${codes.join('|')})`, 'g');
  const protect = (text: string): string => text.replace(escapes, '%25$1$2');
  return {
    protect,
    escape: (text) =>
      [...protect(text)]
        .map((character) => (separator.includes(character) ? percentEscape(character) : character))
        .join(''),
    unescape: (text) =>
      text.replace(escapes, (escape, layers: string) =>
        layers ? '%' + escape.slice(3) : decodeURIComponent(escape),
      ),
  };
}

// An inline schema asks again on each render.
const escapers = new Map<string, Escaper>();

export function escaperFor(separator: string): Escaper {
  if (!escapers.has(separator)) escapers.set(separator, createEscaper(separator));
  return escapers.get(separator)!;
}

/** Stands for emptiness where empty text already means something else. */
export const EMPTY = '%00';

export const protectEmpty = (text: string): string => text.replace(/^%((?:25)*00)$/, '%25$1');

export const restoreEmpty = (text: string): string =>
  text === EMPTY ? '' : text.replace(/^%25((?:25)*00)$/, '%$1');
