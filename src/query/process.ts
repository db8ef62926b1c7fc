import { parseQuery, toEntry, toSearch, type Entry } from './query.js';

/** Gets the last word on a query before it is written: to sort its keys, say. */
export type ProcessUrlSearchParams = (search: URLSearchParams) => URLSearchParams;

/** Runs a user's function on a query. The entries that it leaves alone keep their bytes. */
export function processSearch(search: string, process: ProcessUrlSearchParams): string {
  const params = new URLSearchParams(search);
  const { entries } = parseQuery(search);
  const originals = new Map<string, Entry[]>();
  [...params].forEach(([key, value], index) => {
    const { text } = toEntry(key, value);
    if (!originals.has(text)) originals.set(text, []);
    originals.get(text)!.push(entries[index]!);
  });
  return toSearch(
    [...process(params)].map(([key, value]) => {
      const entry = toEntry(key, value);
      return originals.get(entry.text)?.shift() ?? entry;
    }),
  );
}
