import { defaultParseSearch, defaultStringifySearch, type AnyRoute } from '@tanstack/react-router';
import { applyChanges, changesBetween, parseQuery, sameList, valuesOf } from '../../query/query.js';
import type { Query } from '../../query/query.js';
import { soon } from '../../runtime/callbacks.js';
import { textKeepers, type SearchOptions, type TextKeeper } from './search-options.js';
import { undoValidators, watchValidators } from './validated-routes.js';

/** A query as the URL has it, and as the router would write it. */
interface Spelling {
  original: Query;
  rewritten: Query;
}

/** The router's query, in which each key has the text of the first spelling that stands for it. */
function withOriginalText(next: Query, spellings: Spelling[]): string {
  const base = spellings.find(({ rewritten }) => rewritten.search === next.search) ?? spellings[0];
  if (!base) return next.search;
  const changes = [...changesBetween(base.rewritten, next)].map(([key, { values }]) => {
    const match = spellings.find(({ rewritten }) => sameList(valuesOf(rewritten, key), values));
    return [key, { values: match ? valuesOf(match.original, key) : values }] as const;
  });
  return applyChanges(base.original, new Map(changes)).search;
}

/**
 * Options for `createRouter` with which it keeps the text of the keys that it does not change.
 * By itself it rewrites them all, on load too: `a=1&a=2` as `a=[1,2]`, and long IDs rounded.
 *
 * @example
 * const router = createRouter({ routeTree, ...keepQueryText() });
 */
export function keepQueryText({
  parseSearch = defaultParseSearch,
  stringifySearch = defaultStringifySearch,
}: { [Name in keyof SearchOptions]?: SearchOptions[Name] | undefined } = {}): SearchOptions {
  const keeper: TextKeeper = { inner: { parseSearch, stringifySearch } };
  const spellingOf = (search: string, values = parseSearch(search)): Spelling => ({
    original: parseQuery(search),
    rewritten: parseQuery(stringifySearch(values)),
  });
  // The router also parses queries that it does not go to, such as that of a blocked navigation.
  // So the last one that it parsed counts above the current one only until the running code ends.
  let last: { spelling: Spelling; isFresh: boolean } | undefined;
  let current: Spelling | undefined;

  const format: SearchOptions = {
    // The router calls it as a method of its options, before it builds any link.
    parseSearch(this: { routeTree?: AnyRoute } | undefined, search) {
      watchValidators(this?.routeTree);
      const values = parseSearch(search);
      const parsed = { spelling: spellingOf(search, values), isFresh: true };
      last = parsed;
      soon(() => {
        parsed.isFresh = false;
      });
      return values;
    },
    stringifySearch(values) {
      const search = keeper.currentSearch?.();
      if (search !== undefined && search !== current?.original.search) current = spellingOf(search);
      const spellings = (
        last?.isFresh ? [last.spelling, current] : [current, last?.spelling]
      ).filter((spelling) => !!spelling);
      undoValidators(values, () => parseSearch(spellings[0]?.original.search ?? ''));
      return withOriginalText(parseQuery(stringifySearch(values)), spellings);
    },
  };
  textKeepers.set(format.stringifySearch, keeper);
  return format;
}
