import { attempt } from '../../runtime/callbacks.js';
import { isPlainObject } from './json.js';

export const isObject = (value: unknown): value is object => Object(value) === value;

/** All that can be seen of an object or a function from outside, in order. */
function partsOf(value: object): unknown[] {
  if (isPlainObject(value)) return Object.entries(value);
  if (value instanceof Date) return [+value];
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a URL has nothing else to show
  return [String(value), ...Object.entries(value)];
}

function sameParts(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const [these, those] = [partsOf(a), partsOf(b)];
  return these.length === those.length && these.every((part, at) => sameParts(part, those[at]));
}

/** Whether a screen could not tell two values apart. Unlike a parser's `eq`, it forgives nothing. */
export const sameContent = (a: unknown, b: unknown): boolean =>
  // It fails for circular data, or a getter that throws.
  attempt(() => sameParts(a, b)) ?? false;

/**
 * Whether two values are the same data, as a default and a value that was set may be. Unlike
 * `sameContent`, it ignores the order of keys, and compares a class's instances by identity.
 */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => sameData(item, b[index]));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => sameData(a[key], b[key]));
}

/** Compares plain data in any order of keys, and anything else by what can be seen of it. */
export const sameOutput = (a: unknown, b: unknown): boolean => sameData(a, b) || sameContent(a, b);
