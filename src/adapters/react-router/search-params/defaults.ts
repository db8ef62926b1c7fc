import { splitEntries } from '../../../query/encoding.js';
import { filterMap, parseQuery, searchOf, toSearch, type Query } from '../../../query/query.js';
import { cached } from '../../../runtime/cached.js';
import { entriesLens, type EntriesLens } from '../../shared/search-params/entries-lens.js';

/** The defaults of one hook. */
export interface Defaults {
  lens: EntriesLens;
  /**
   * As in React Router, defaults apply only until the setter has changed the query, so it can
   * remove their keys.
   */
  endAfter?(query: Query, onScreen: () => Query): void;
}

const NO_DEFAULTS: Defaults = { lens: entriesLens };

export function createDefaults(search: string): Defaults {
  if (!search) return NO_DEFAULTS;
  const { values } = parseQuery(search);
  let end: { lastSearch: string; onScreen(): Query } | undefined;
  let isOver = false;

  const withDefaults = cached((query: Query) => {
    const absent = searchOf(filterMap(values, (_, key) => !query.values.has(key)));
    return parseQuery(toSearch([query.search, absent].flatMap(splitEntries)));
  });

  function shown(query: Query): Query {
    if (!end) return withDefaults(query);
    isOver ||= end.onScreen().search !== end.lastSearch;
    return isOver || query.search !== end.lastSearch ? query : withDefaults(query);
  }

  return {
    lens: {
      ...entriesLens,
      shown,
      names: (query) => entriesLens.names(shown(query)),
      has: (query, key) => entriesLens.has(shown(query), key),
      get: (query, key) => entriesLens.get(shown(query), key),
      holds: (query, key, answer) => entriesLens.holds(shown(query), key, answer),
    },
    endAfter(query, onScreen) {
      end ??= { lastSearch: query.search, onScreen };
    },
  };
}
