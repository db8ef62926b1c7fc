import type { Change, Query } from '../query/query.js';
import type { WriteOptions } from './options.js';

/** Makes the query that goes to the source. It may leave writes out, by deleting them. */
export type Process = (
  writes: Map<string, Change & { process?: Process }>,
  landed: Query,
) => string;

/** A change to one key, and how it should reach the source. */
export interface Write extends Change {
  options?: WriteOptions;
  process?: Process;
}

export type Writes = ReadonlyMap<string, Write>;

/** The same changes, each with these fields too. */
export const withEach = (writes: Writes, fields: Partial<Write>): Writes =>
  new Map([...writes].map(([key, write]) => [key, { ...write, ...fields }]));
