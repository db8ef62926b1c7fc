// A validator tries each member of a union at each level of a value, so its work can double with
// every level. It cannot be asked to stop, but we can count what it reads.
import { refuse } from '../parsers/run-parser.js';
import { isPlainObject, MAX_DEPTH } from './json.js';

// A value that is no deeper than this is quick to check, however its validator goes about it.
const SHALLOW = 4;
const READS_FOR_ANY_VALUE = 100_000;
const READS_FOR_EACH_PART = 20;

const isNested = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || isPlainObject(value);

const isDeeperThan = (levels: number, value: unknown): boolean =>
  isNested(value) &&
  (!levels || Object.values(value).some((item) => isDeeperThan(levels - 1, item)));

/** Runs a check on a copy of the value, which throws once it has been read too often. */
function isTooMuchWork(check: (value: unknown) => unknown, value: unknown): boolean {
  let readsLeft = READS_FOR_ANY_VALUE;

  function get(target: object, name: string | symbol): unknown {
    // Libraries differ in what else they look for, so only the value's own parts count.
    if (name in target) readsLeft--;
    return readsLeft < 0 ? refuse('read too often') : Reflect.get(target, name);
  }

  function counting(part: unknown): unknown {
    readsLeft += READS_FOR_EACH_PART;
    if (!isNested(part)) return part;
    const copy = Array.isArray(part)
      ? part.map(counting)
      : Object.fromEntries(Object.entries(part).map(([key, item]) => [key, counting(item)]));
    return new Proxy(copy, { get });
  }

  try {
    check(counting(value));
  } catch {
    // Any error but ours comes again, when the value itself is checked.
  }
  return readsLeft < 0;
}

/** What a check gives for a value. It throws instead, if that would take too much work. */
export function checkWithinLimit<T>(check: (value: unknown) => T, value: unknown): T {
  if (isDeeperThan(SHALLOW, value)) {
    if (isDeeperThan(MAX_DEPTH, value)) refuse(`nested deeper than ${MAX_DEPTH} levels`);
    if (isTooMuchWork(check, value)) refuse('nested too deep for its validator to check in time');
  }
  return check(value);
}
