import { refuse, type Reject } from './run-parser.js';
import { createParser } from './create-parser.js';
import type { SingleParserBuilder } from '../types.js';
import { forgiving } from './repair.js';

// A raw `+` in a link arrives as a space, in an exponent too.
const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const tidy = (text: string): string => text.trim().replace('−', '-').replace(/e /i, 'e+');

export function readInteger(text: string, reject: Reject): number | null {
  const [number, whole = '', fraction = '', exponent = 0] = DECIMAL.exec(tidy(text)) ?? [];
  // Judged by its digits, as `Number` would round a tiny fraction away.
  const afterPoint = (whole + fraction).slice(Math.max(0, whole.length + Number(exponent)));
  if (!number || /[1-9]/.test(afterPoint)) {
    return reject(/\d[,\s]\d/.test(text) ? 'not an integer: it has a separator' : 'not an integer');
  }
  return Number.isSafeInteger(+number) ? +number || 0 : reject('too large to be exact');
}

export function readFloat(text: string, reject: Reject): number | null {
  const number = tidy(text);
  if (/^[+-]?Infinity$/.test(number)) return +number;
  if (DECIMAL.test(number)) return Number.isFinite(+number) ? +number : reject('too large');
  return reject(
    /\d[,\s]\d/.test(number)
      ? 'a decimal comma or thousands separator is ambiguous; write 1.5 or 1500'
      : 'not a number',
  );
}

const toInteger = (value: number): number =>
  Number.isSafeInteger(Math.round(value))
    ? Math.round(value)
    : refuse(`${value} is not a safe integer`);

/**
 * A whole number that JavaScript can hold exactly. A fraction is rounded when it is written.
 *
 * @example
 * useQueryState('page', parseAsInteger.withDefault(1));
 */
export const parseAsInteger: SingleParserBuilder<number> = /* @__PURE__ */ createParser({
  parse: /* @__PURE__ */ forgiving(readInteger),
  serialize: (value) => String(toInteger(value)),
});

/**
 * An index that counts from 0 in code, and from 1 in the URL.
 *
 * @example
 * useQueryState('page', parseAsIndex.withDefault(0)); // ?page=3 gives 2
 */
export const parseAsIndex: SingleParserBuilder<number> = /* @__PURE__ */ createParser({
  parse: /* @__PURE__ */ forgiving((text: string, reject) => {
    const position = readInteger(text, reject);
    return position === null ? null : position - 1;
  }),
  serialize: (index) => String(toInteger(index + 1)),
});

/**
 * A whole number in hexadecimal.
 *
 * @example
 * useQueryState('colour', parseAsHex); // ?colour=ff8800
 */
export const parseAsHex: SingleParserBuilder<number> = /* @__PURE__ */ createParser({
  parse: /* @__PURE__ */ forgiving((text: string, reject) => {
    if (!/^[+-]?(0x)?[\da-f]+$/i.test(text.trim())) return reject('not a hexadecimal number');
    const value = parseInt(text, 16);
    return Number.isSafeInteger(value) ? value || 0 : reject('too large to be exact');
  }),
  serialize(value) {
    const digits = toInteger(value).toString(16);
    return digits.length % 2 && !digits.startsWith('-') ? '0' + digits : digits;
  },
});

/**
 * Any number but `NaN`, with a decimal point.
 *
 * @example
 * useQueryState('zoom', parseAsFloat.withDefault(1.5));
 */
export const parseAsFloat: SingleParserBuilder<number> = /* @__PURE__ */ createParser({
  parse: /* @__PURE__ */ forgiving(readFloat),
  serialize(value) {
    if (isNaN(value)) refuse(`${value} is not a number`);
    return Object.is(value, -0) ? '-0' : String(value);
  },
  eq: (a, b) => a === b,
});
