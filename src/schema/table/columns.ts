import { isObject } from '../data/compare.js';
import { refuse } from '../parsers/run-parser.js';
import { own } from '../keys/url-keys.js';
import { validate, type StandardSchema } from '../parsers/standard-schema.js';
import type { AnyParser } from '../types.js';

/** What a column can be filtered by: text, `[min, max]`, a list, what a validator takes, or nothing. */
export type FilterKind = 'text' | 'range' | 'list' | StandardSchema<unknown, unknown> | null;

/** A column with a parser keeps its filter in a key of its own. The others share the key `filter`. */
export type Columns = Record<string, FilterKind | AnyParser>;

/** A validator has a `parse` too. */
export const isParser = (column: Columns[string]): column is AnyParser =>
  isObject(column) && !('~standard' in column);

const isScalar = (value: unknown): boolean => typeof value !== 'object' || value instanceof Date;

/** A filter's value in the form that its column takes. It throws if there is none. */
export function asKind(kind: Columns[string], value: unknown): unknown {
  if (!kind) return refuse('this column has no filter');
  if (isParser(kind)) return refuse('this column’s filter has a key of its own');
  if (typeof kind !== 'string') return validate(kind, value);
  if (value === '') return refuse('the filter is empty');
  if (kind === 'text') {
    const isText = ['string', 'number', 'boolean'].includes(typeof value);
    return isText ? `${value as string}` : refuse('not text');
  }
  if (kind === 'list') {
    const items = [value].flat();
    return items.length && items.every(isScalar) ? items : refuse('not a list like ["a","b"]');
  }
  const isEnd = (end: unknown): boolean => end === null || isScalar(end);
  const isRange = Array.isArray(value) && value.length <= 2 && value.every(isEnd);
  return isRange ? value : refuse('not a range like [10,20]');
}

export const NO_COLUMN = 'the table has no such column';

/** A column's kind of filter. It throws for a column that is not there. */
export function kindOf(columns: Columns, id: string): Columns[string] {
  const kind = own(columns, id);
  return kind === undefined ? refuse(NO_COLUMN) : kind;
}
