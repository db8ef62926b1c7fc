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
  for (const text of splitEntries(search)) {
    const entry = encodeEntry(...decodeEntry(text));
    if (!originals.has(entry)) originals.set(entry, []);
    originals.get(entry)!.push(text);
  }
  return toSearch(
    encodeEntries(process(params)).map((entry) => originals.get(entry)?.shift() ?? entry),
  );
}
