import { refuse } from '../parsers/run-parser.js';
import { isPlainObject, MAX_DEPTH } from './json.js';

export const isNested = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || isPlainObject(value);

export const isDeeperThan = (levels: number, value: unknown): boolean =>
  isNested(value) &&
  (!levels || Object.values(value).some((item) => isDeeperThan(levels - 1, item)));

/** How many parts a value has, with itself. It throws for one that is too deep to walk safely. */
export function countParts(value: unknown, depth = 1): number {
  if (!isNested(value)) return 1;
  if (depth > MAX_DEPTH) refuse(`nested deeper than ${MAX_DEPTH} levels`);
  return Object.values(value).reduce((sum: number, item) => sum + countParts(item, depth + 1), 1);
}
