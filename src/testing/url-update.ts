import { splitEntries } from '../query/encoding.js';
import { searchOf, toSearch } from '../query/query.js';
import { readInput, type SearchParams } from '../server/input.js';
import type { SourceWriteOptions } from '../store/source.js';

/** One write to the URL. */
export interface UrlUpdateEvent {
  searchParams: URLSearchParams;
  /** Empty, or starting with `?`. */
  queryString: string;
  options: Pick<SourceWriteOptions, 'history' | 'scroll' | 'shallow'>;
}

/** The type of `onUrlUpdate`, for a typed spy. */
export type OnUrlUpdateFunction = (event: UrlUpdateEvent) => void;

/** The query that a test starts from, as text. */
export function toSearchText(input: string | URLSearchParams | SearchParams = ''): string {
  return typeof input === 'string'
    ? toSearch(splitEntries(input))
    : searchOf(readInput(input).values);
}
