import { sameList, type Query, type Texts } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { isList } from '../parsers/run-parser.js';
import { own, urlKeysOf, type Mapping } from './url-keys.js';
import { BRACKETS, foldKey, hasOtherSpellings, tidyKey } from './spelling.js';

/** A query's values. One that came as a record has no entries' text. */
export type QueryValues = Pick<Query, 'values'> & Partial<Pick<Query, 'entries'>>;

/** Where a query has a key of a schema. */
export interface Located {
  /** The key as the URL spells it. For a list under several, the first. */
  key: string;
  texts: Texts;
}

// Made once for each query, when a key is first missed.
const keysByFolded = /* @__PURE__ */ cached((values: Query['values']) => {
  const index = new Map<string, string[]>();
  for (const key of values.keys()) {
    if (!index.has(foldKey(key))) index.set(foldKey(key), []);
    index.get(foldKey(key))!.push(key);
  }
  return index;
});

/**
 * The values of each key that a mounted hook reads by its exact name. No other hook may take such a
 * key for a misspelling of its own. An array of values keeps its identity while it is unchanged.
 */
export const claimed = /* @__PURE__ */ new WeakSet<Texts>();

/** The query's keys that look like this one, and that no schema names. */
export function lookalikesOf(mapping: Mapping, query: QueryValues, key: string): string[] {
  const alike = keysByFolded(query.values).get(key.toLowerCase());
  if (!alike?.some((other) => other !== key)) return [];
  const named = new Set(Object.keys(mapping.schema).flatMap((name) => urlKeysOf(mapping, name)));
  return alike.filter((other) => !named.has(other) && !claimed.has(query.values.get(other)!));
}

const indexIn = (key: string): number => Number(BRACKETS.exec(key)?.[1] || 0);

/** The other spellings under which a key of the schema can be read, in the order of their items. */
export function spellingsOf(mapping: Mapping, query: QueryValues, name: string): string[] {
  const parser = own(mapping.schema, name);
  const plain = (key: string): string =>
    parser && isList(parser) ? tidyKey(key).replace(BRACKETS, '') : tidyKey(key);
  return urlKeysOf(mapping, name).flatMap((key) =>
    lookalikesOf(mapping, query, key)
      .filter((other) => plain(other) === key)
      .sort((a, b) => indexIn(a) - indexIn(b)),
  );
}

// The texts of `tags[0]`, `tags[1]` and so on as one list, by the first's. It keeps its identity,
// and so is parsed once.
const joined = new WeakMap<Texts, Texts>();

function textsUnder(keys: string[], { values }: QueryValues): Texts {
  const first = values.get(keys[0]!)!;
  const texts = keys.flatMap((key) => values.get(key)!);
  if (!sameList(joined.get(first) ?? [], texts)) joined.set(first, texts);
  return joined.get(first)!;
}

/** Finds a key of a schema: by its name, or else an alias, or else another spelling of those. */
export function locate(mapping: Mapping, query: QueryValues, name: string): Located | undefined {
  for (const key of urlKeysOf(mapping, name)) {
    const texts = query.values.get(key);
    if (texts) return { key, texts };
  }
  const keys = hasOtherSpellings(query.values) ? spellingsOf(mapping, query, name) : [];
  if (keys.length) return { key: keys[0]!, texts: textsUnder(keys, query) };
}

/** The texts of a key of a schema, under whichever spelling. None if it is absent. */
export const textsOf = (mapping: Mapping, query: QueryValues, name: string): Texts =>
  locate(mapping, query, name)?.texts ?? [];
