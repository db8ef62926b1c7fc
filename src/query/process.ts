import { encodeEntry } from './encoding.js';
import { parseQuery, toSearch } from './query.js';

/** Gets the last word on a query before it is written: to sort its keys, say. */
export type ProcessUrlSearchParams = (search: URLSearchParams) => URLSearchParams;

const encodeAll = (params: URLSearchParams): string[] =>
  [...params].map(([key, value]) => encodeEntry(key, value));

/** Runs a user's function on a query. The entries that it leaves alone keep their bytes. */
export function processSearch(search: string, process: ProcessUrlSearchParams): string {
  const params = new URLSearchParams(search);
  const texts = [...parseQuery(search).texts.values()];
  const originals = new Map<string, string[]>();
  encodeAll(params).forEach((entry, index) => {
    if (!originals.has(entry)) originals.set(entry, []);
    originals.get(entry)!.push(texts[index]!);
  });
  return toSearch(
    encodeAll(process(params)).map((entry) => originals.get(entry)?.shift() ?? entry),
  );
}
