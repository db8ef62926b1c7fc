import type { AnyRouter, createMemoryHistory, ParsedLocation } from '@tanstack/react-router';
import {
  applyChanges,
  changesOf,
  filterMap,
  parseQuery,
  sameList,
  valuesOf,
} from '../../query/query.js';
import { withChanges, type Changes } from '../../query/query.js';
import { withSearch } from '../../query/url.js';
import { cached } from '../../runtime/cached.js';
import { all } from '../../runtime/callbacks.js';
import { countCall } from '../../sources/browser/allowance.js';
import { hasHistory, watchHistory } from '../../sources/browser/browser-store.js';
import type { RouterMarks } from '../../sources/browser/router-marks.js';
import type { RouterHistory } from '../shared/sync/entry.js';
import { noteMissing } from '../shared/set-up-problems.js';

export type Entries = ReturnType<typeof createMemoryHistory>;

export interface TanStackHistory extends RouterHistory {
  entries: Entries;
  /** The router's own location, behind any mask or rewrite. */
  location(): ParsedLocation;
  /** The history's URL for this query. Keys that a rewrite adds stay out of it until they change. */
  hrefFor(search: string): string;
  /** Whether the browser has gone Back, and the router is asking a blocker whether to follow. */
  isBlocked(): boolean;
}

const NO_KEYS: Changes = /* @__PURE__ */ new Map();

const EVENTS = { PUSH: 'pushState', REPLACE: 'replaceState' } as const;

/** The router gives each entry a key. Other code may write a state without one. */
const keyOf = (state: unknown): unknown => (state as RouterMarks | null)?.__TSR_key;

/** Reads the router's history, which keeps a query's text, where `router.state.location` rewrites it. */
export function tanStackHistory(router: AnyRouter): TanStackHistory {
  const entries = router.history as Entries;
  let wasInBrowser = false;
  // Where the router was when the browser last went Back or Forward.
  let poppedFrom: Entries['location'] | undefined;

  const parse = cached((at: Entries['location']) => router.parseLocation(at) as ParsedLocation);
  const location = (): ParsedLocation => parse(entries.location);

  /** The keys that only the router's `rewrite` gives the location. */
  function addedKeys(): Changes {
    const own = location();
    return router.options.rewrite && !own.maskedLocation ? addedTo(own) : NO_KEYS;
  }
  const addedTo = cached((own: ParsedLocation): Changes => {
    const shown = parseQuery(entries.location.search).values;
    const all = changesOf('', own.searchStr);
    return filterMap(all, (_, key) => !shown.has(key));
  });

  function hrefFor(search: string): string {
    const query = parseQuery(search);
    const unchanged = filterMap(addedKeys(), ({ values }, key) =>
      sameList(values, valuesOf(query, key)),
    );
    const hidden = new Map([...unchanged.keys()].map((key) => [key, { values: [] }]));
    return withSearch(entries.location.href, applyChanges(query, hidden).search);
  }

  const hasBrowserKey = (): boolean => keyOf(history.state) === keyOf(entries.location.state);

  function isOnBrowserEntry(): boolean {
    if (keyOf(history.state) !== undefined) return hasBrowserKey();
    return new URL(entries.createHref(entries.location.href), document.URL).href === document.URL;
  }

  // The router does not say which history it has.
  function isInBrowser(): boolean {
    wasInBrowser ||= hasHistory() && hasBrowserKey();
    return wasInBrowser;
  }

  return {
    entries,
    location,
    hrefFor,
    isInBrowser,
    path: () => location().pathname,
    read() {
      const { search, state } = entries.location;
      const own = location();
      if (!own.maskedLocation) return addedKeys().size ? withChanges(search, addedKeys()) : search;
      const hidden = (state as { __tempLocation?: { search: string } }).__tempLocation;
      if (import.meta.env.DEV && !hidden)
        noteMissing("TanStack Router's __tempLocation", 'it rewrites masked keys');
      return hidden?.search ?? own.searchStr;
    },
    showInUrl(search) {
      if (!isInBrowser() || !hasBrowserKey() || location().maskedLocation) return false;
      const href = entries.createHref(hrefFor(search));
      // The router listens by a patch of `history` itself.
      History.prototype.replaceState.call(history, history.state, '', href);
      countCall();
      return true;
    },
    isBlocked() {
      return isInBrowser() && poppedFrom === entries.location && !isOnBrowserEntry();
    },
    subscribe(listener) {
      let last = entries.location;
      return all(
        entries.subscribe(({ action }) => {
          // The history also reports a Back that a blocker has refused. The location is then unchanged.
          if (entries.location === last) return;
          const key = keyOf(last.state);
          const isSameEntry = key !== undefined && key === keyOf(entries.location.state);
          last = entries.location;
          if (action.type === 'PUSH' || action.type === 'REPLACE') listener(EVENTS[action.type]);
          else listener(isSameEntry ? 'announce' : 'popstate');
        }),
        watchHistory((event) => {
          if (event === 'popstate') poppedFrom = entries.location;
          if ((event === 'flush' || event === 'leave') && isOnBrowserEntry()) listener(event);
        }),
      );
    },
  };
}
