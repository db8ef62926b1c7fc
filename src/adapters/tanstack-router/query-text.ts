import { defaultParseSearch, defaultStringifySearch } from '@tanstack/react-router';
import { applyChanges, changesBetween, parseQuery } from '../../query/query.js';

interface SearchFormat {
  parseSearch: (search: string) => Record<string, unknown>;
  stringifySearch: (values: Record<string, unknown>) => string;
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
}: Partial<SearchFormat> = {}): SearchFormat {
  let original = parseQuery('');
  let rewritten = original;
  return {
    parseSearch(search) {
      const values = parseSearch(search);
      original = parseQuery(search);
      rewritten = parseQuery(stringifySearch(values));
      return values;
    },
    stringifySearch: (values) =>
      applyChanges(original, changesBetween(rewritten, parseQuery(stringifySearch(values)))).search,
  };
}
