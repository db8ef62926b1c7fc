import { isTooLong } from '../query/length.js';
import { parseQuery, type Query } from '../query/query.js';
import { splitUrl } from '../query/url.js';
import { MAX_DEPTH } from '../schema/data/json.js';
import { refuse } from '../schema/parsers/run-parser.js';
import type { QueryValues } from '../schema/keys/find-key.js';

/** A query as a record, which is how Next and most servers hand it over. */
export type SearchParams = Record<string, string | string[] | undefined>;

/** Anything that holds a query. A string is a query, with or without its `?`, or a URL. */
export type LoaderInput = string | URL | URLSearchParams | Request | SearchParams;

const TOO_LONG = '[tracked-params] The query is longer than 1 MiB';

// By their methods and not `instanceof`, which fails across realms, and so that a record's own
// `url` or `get` key is just a key.
export const hasMethod = (value: unknown, name: string): boolean =>
  typeof (value as Record<string, unknown> | undefined)?.[name] === 'function';

function fromText(text: string): Query {
  const [path, query] = splitUrl(text);
  const isBareQuery = !/^(\w[\w+.-]*:\/\/|\.*\/)/.test(path) && (!query || path.includes('='));
  const search = isBareQuery ? path + query : query;
  if (isTooLong(search.length)) refuse(TOO_LONG);
  return parseQuery(search);
}

/** A router may have parsed a link's JSON. What is too deep to write again is cut off, past our limit. */
function toJsonText(value: object): string {
  const depths = new Map<unknown, number>();
  return JSON.stringify(value, function (this: unknown, _, item: unknown) {
    const depth = (depths.get(this) ?? 0) + 1;
    depths.set(item, depth);
    return depth > MAX_DEPTH + 1 ? null : item;
  });
}

function fromEntries(entries: Iterable<[string, unknown]>): QueryValues {
  const values = new Map<string, string[]>();
  let length = 0;
  for (const [key, given] of entries) {
    for (const value of [given].flat()) {
      if (value == null) continue;
      const text = typeof value === 'object' ? toJsonText(value) : `${value as string}`;
      length += key.length + text.length + 2;
      if (isTooLong(length)) refuse(TOO_LONG);
      if (!values.has(key)) values.set(key, []);
      values.get(key)!.push(text);
    }
  }
  return { values };
}

/** The decoded values in any kind of input. Throws for a query past 1 MiB. */
export function readInput(input: LoaderInput): QueryValues {
  if (typeof input === 'string') return fromText(input);
  if (typeof input !== 'object' || !input) {
    refuse(`[tracked-params] Expected a query, a URL, a Request or a record, not ${String(input)}`);
  }
  if (hasMethod(input, 'getAll')) return fromEntries(input as URLSearchParams);
  if (hasMethod((input as URL).searchParams, 'getAll')) return fromText((input as URL).search);
  if (hasMethod((input as Request).headers, 'get')) return fromText((input as Request).url);
  return fromEntries(Object.entries(input));
}
