/** Half a surrogate pair has no UTF-8 form. Like the platform, we put U+FFFD in its place. */
export const wellFormed = (text: string): string => text.replace(/[\ud800-\udfff]/gu, '\ufffd');

/** The percent escape of one printable ASCII character. */
export const escapeAscii = (character: string): string =>
  '%' + character.charCodeAt(0).toString(16).toUpperCase();

/** Percent-encodes text, leaving `, : / @` readable. */
export const encode = (text: string): string =>
  encodeURIComponent(wellFormed(text))
    .replace(/%(2C|3A|2F|40)/g, decodeURIComponent)
    .replace(/%20/g, '+')
    .replace(/[!'()*~]/g, escapeAscii);

/** Chat apps cut punctuation off the end of a link, and any value may come to stand last. */
export const encodeValue = (text: string): string => encode(text).replace(/[.,:_-]$/, escapeAscii);

/** Decodes as `URLSearchParams` does, so a malformed escape stays text and nothing throws. */
export const decode = (text: string): string =>
  /[%+\ud800-\udfff]/.test(text)
    ? wellFormed(text)
        .replace(/\+/g, ' ')
        .replace(/(%[\da-f]{2})+/gi, (bytes) => new URLSearchParams('k=' + bytes).get('k')!)
    : text;
