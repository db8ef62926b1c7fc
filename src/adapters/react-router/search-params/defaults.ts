import { splitEntries } from '../../../query/encoding.js';
import { filterMap, parseQuery, searchOf, toSearch, type Query } from '../../../query/query.js';
import { cached } from '../../../runtime/cached.js';
import { ANY_KEY } from '../../../store/subscriptions.js';
import { entriesLens, type EntriesLens } from '../../shared/search-params/entries-lens.js';

/** The defaults of one hook. */
export interface Defaults {
  lens: EntriesLens;
  /** They end with the first change after the hook's setter is called, so that it can remove them. */
  endAfter?(query: Query): void;
}

export function createDefaults(search: string): Defaults {
  if (!search) return { lens: entriesLens };
  const { values } = parseQuery(search);
  let lastSearch: string | undefined;
  let isOver = false;

  const withDefaults = cached((query: Query) => {
    const absent = searchOf(filterMap(values, (_, key) => !query.values.has(key)));
    return parseQuery(toSearch([query.search, absent].flatMap(splitEntries)));
  });

  function shown(query: Query): Query {
    isOver ||= lastSearch !== undefined && query.search !== lastSearch;
    return isOver ? query : withDefaults(query);
  }

  return {
    lens: {
      shown,
      names: (query) => entriesLens.names(shown(query)),
      has: (query, key) => entriesLens.has(shown(query), key),
      get: (query, key) => entriesLens.get(shown(query), key),
      holds: (query, key, answer) => entriesLens.holds(shown(query), key, answer),
      watch: (query, key) =>
        !isOver && values.has(key!) ? [key!, ANY_KEY] : entriesLens.watch(query, key),
    },
    endAfter(query) {
      lastSearch ??= query.search;
    },
  };
}
