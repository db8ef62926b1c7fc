import {
  decodeEntry,
  encodeEntries,
  encodeEntry,
  splitEntries,
  toSearchParams,
} from './encoding.js';
import { toSearch } from './query.js';

/** Gets the last word on a query before it is written: to sort its keys, say. */
export type ProcessUrlSearchParams = (search: URLSearchParams) => URLSearchParams;

/** Runs a user's function on a query. The entries that it leaves alone keep their bytes. */
export function processSearch(search: string, process: ProcessUrlSearchParams): string {
  const params = toSearchParams(search);
  const originals = new Map<string, string[]>();
  // From the last to the first, as `shift` is slow on a long list and `pop` is not.
  for (const text of splitEntries(search).reverse()) {
    const entry = encodeEntry(...decodeEntry(text));
    if (!originals.has(entry)) originals.set(entry, []);
    originals.get(entry)!.push(text);
  }
  return toSearch(
    encodeEntries(process(params)).map((entry) => originals.get(entry)?.pop() ?? entry),
  );
}
