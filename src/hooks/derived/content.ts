import { attempt } from '../../runtime/callbacks.js';
import { isPlainObject } from '../../schema/data/json.js';

/** An object's kind, and then all that it holds. */
type Parts = unknown[];

/** A function, a promise or a class's instance has none: it can differ in ways that do not show. */
function partsOf(value: unknown): Parts | undefined {
  if (Array.isArray(value)) return ['array', ...(value as unknown[])];
  if (isPlainObject(value)) return ['object', ...Object.keys(value), ...Object.values(value)];
  if (value instanceof Date) return ['date', +value];
  if (value instanceof Set) return ['set', ...(value as Set<unknown>)];
  if (value instanceof Map) return ['map', ...[...(value as Map<unknown, unknown>)].flat()];
}

// Enough for the lists and objects that an app changes in place, without copying a table's rows.
const NOTED_OBJECTS = 50;

/** The outermost objects of a value, each with the parts that it has now. */
function noteParts(value: unknown): Map<unknown, Parts> {
  const noted = new Map<unknown, Parts>();
  function note(item: unknown): void {
    const parts = noted.size < NOTED_OBJECTS && !noted.has(item) && partsOf(item);
    if (parts) noted.set(item, parts);
  }
  note(value);
  noted.forEach((parts) => parts.forEach(note));
  return noted;
}

/**
 * Tests whether other values have the content that this one has now. The app may go on to change
 * it in place and write it, and the value that comes back must not pass for the same. That is why
 * `sameContent` will not do, which also takes two functions or promises that look alike for one.
 */
export function matcherOf(value: unknown): (other: unknown) => boolean {
  if (typeof value !== 'object') return (other) => Object.is(value, other);
  const noted = noteParts(value);

  function isSame(ours: unknown, theirs: unknown): boolean {
    if (Object.is(ours, theirs)) return true;
    const these = noted.get(ours) ?? partsOf(ours);
    const those = these && partsOf(theirs);
    return !!those && these.length === those.length && these.every((x, at) => isSame(x, those[at]));
  }

  // It fails for circular data, or a getter that throws.
  return (other) => attempt(() => isSame(value, other)) ?? false;
}
