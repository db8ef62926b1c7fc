import type { AnyRouter, createMemoryHistory, ParsedLocation } from '@tanstack/react-router';
import { hasHistory } from '../../sources/browser/browser-store.js';
import { historyWatcher } from '../../sources/browser/history-watcher.js';
import type { RouterHistory } from '../shared/entry.js';
import { all } from '../shared/intercept.js';

export type Entries = ReturnType<typeof createMemoryHistory>;

export interface TanStackHistory extends RouterHistory {
  entries: Entries;
  /** The router's own location, behind any mask or rewrite, unless this version will not say. */
  location(): ParsedLocation | undefined;
  /** Whether the browser has gone Back, and the router is asking a blocker whether to follow. */
  isBlocked(): boolean;
}

const EVENTS = { PUSH: 'pushState', REPLACE: 'replaceState' } as const;

/** Reads the router's history, which keeps a query's text. Its parsed location rewrites that. */
export function tanStackHistory(router: AnyRouter): TanStackHistory {
  const entries = router.history as Entries;
  let parsed: { of: Entries['location']; location: ParsedLocation | undefined } | undefined;
  let wasInBrowser = false;

  function location(): ParsedLocation | undefined {
    const of = entries.location;
    if (parsed?.of !== of) parsed = { of, location: router.parseLocation?.(of) };
    return parsed.location;
  }

  const isOnBrowserEntry = (): boolean =>
    hasHistory() && (history.state as { key?: string } | null)?.key === entries.location.state.key;

  // The router does not say which history it has.
  function isInBrowser(): boolean {
    wasInBrowser ||= isOnBrowserEntry();
    return wasInBrowser;
  }

  return {
    entries,
    location,
    isInBrowser,
    path: () => (location() ?? entries.location).pathname,
    read() {
      const { search, state } = entries.location;
      if (!location()?.maskedLocation) return search;
      return (state as { __tempLocation?: { search: string } }).__tempLocation?.search ?? search;
    },
    isBlocked() {
      // The router passes its own changes on to the browser a moment later.
      entries.flush();
      return isInBrowser() && !isOnBrowserEntry();
    },
    subscribe(listener) {
      let last = entries.location;
      return all(
        entries.subscribe(({ action }) => {
          // It reports a Back that it has blocked, too.
          if (entries.location === last) return;
          const isSameEntry = entries.location.state.key === last.state.key;
          last = entries.location;
          if (action.type === 'PUSH' || action.type === 'REPLACE') listener(EVENTS[action.type]);
          else listener(isSameEntry ? 'announce' : 'popstate');
        }),
        hasHistory()
          ? historyWatcher().subscribe((event) => {
              if ((event === 'flush' || event === 'leave') && isOnBrowserEntry()) listener(event);
            })
          : undefined,
      );
    },
  };
}
