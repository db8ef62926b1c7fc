import { attempt } from '../../runtime/callbacks.js';
import { isPlainObject } from './json.js';

export const isObject = (value: unknown): value is object => Object(value) === value;

type Compare = (a: unknown, b: unknown) => boolean;

/** Compares lists, dates and plain objects by what they hold, with keys in any order. */
function sameTree(a: unknown, b: unknown, sameOthers: Compare): boolean {
  if (a === b) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => sameTree(item, b[at], sameOthers));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return sameOthers(a, b);
  return Object.keys({ ...a, ...b }).every((key) => sameTree(a[key], b[key], sameOthers));
}

/** Whether two values are the same data. A class's instance is the same only as itself. */
export const sameData: Compare = (a, b) => sameTree(a, b, () => false);

/** All that can be seen of an instance or a function from outside. */
const partsOf = (value: object): unknown[] =>
  Symbol.iterator in value
    ? [...(value as Iterable<unknown>)]
    : // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a URL has nothing else to show
      [String(value), { ...value }];

const isInstance = (value: unknown): value is object =>
  isObject(value) && !Array.isArray(value) && !isPlainObject(value);

function lookAlike(a: unknown, b: unknown): boolean {
  if (!isInstance(a) || !isInstance(b)) return Object.is(a, b);
  return sameTree(partsOf(a), partsOf(b), lookAlike);
}

/** The same, but instances are compared by what can be seen of them, as two parses give two. */
export const sameContent: Compare = (a, b) =>
  // It fails for circular data, or a getter that throws.
  attempt(() => sameTree(a, b, lookAlike)) ?? false;
