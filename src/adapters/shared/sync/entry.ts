import { diagnose } from '../../../diagnostics/stream.js';
import { changesOf, sameQuery } from '../../../query/query.js';
import { callHistory, type UrlPart } from '../../../sources/browser/history-source.js';
import { historyWatcher, type HistoryEvent } from '../../../sources/browser/history-watcher.js';
import { plainPath } from '../page/path.js';

/** An entry at one moment. */
export interface Address {
  path: string;
  search: string;
  /** The browser's whole URL, where that is the entry. */
  href?: string;
}

/** The current history entry, which can be written at once, without the router. */
export interface Entry {
  path(): string;
  read(): string;
  /** The entry as it is, or as it would be with this query. */
  address(search?: string): Address;
  /** Throws if the browser refuses. `href` puts back a whole URL. */
  write(search: string, isPush: boolean, href?: string): void;
  /** Milliseconds until the browser's allowance has room for a write. */
  delay(): number;
  isInBrowser(): boolean;
  /** Whether a write is held in memory, and is lost unless the router is told before it leaves. */
  isHeld(): boolean;
  /** Puts a held write where a reload finds it, without the router. Returns whether it could. */
  showHeld?(): boolean;
  subscribe(listener: (event: HistoryEvent, isByRouter: boolean) => void): () => void;
}

/** Where a router on the browser's history keeps its query. */
export interface RouterUrlPart extends UrlPart {
  /** The `history.state` with which the router will find its way to the entry that we write. */
  state(search: string, href: string, isPush: boolean): unknown;
  /** Whether the history call just made was the router's, and not the app's own. */
  isRouterCall(stateBefore: unknown): boolean;
  /** Whether the URL is a mask, and `history.state` has keys that it lacks. */
  isMasked?(): boolean;
}

/** The browser's own entry. */
export function browserEntry(part: RouterUrlPart): Entry {
  const path = (): string => plainPath(part.path());
  let isWriting = false;

  return {
    path,
    read: part.read,
    address: (search) => ({
      path: path(),
      search: search ?? part.read(),
      href: search === undefined ? document.URL : part.href(search),
    }),
    delay: () => historyWatcher().delay(),
    isInBrowser: () => true,
    isHeld: () => false,
    write(search, isPush, href = part.href(search)) {
      if (href === document.URL && (!part.isMasked?.() || sameQuery(search, part.read()))) return;
      isWriting = true;
      try {
        callHistory(part, isPush, part.state(search, href, isPush), href);
      } finally {
        isWriting = false;
      }
    },
    subscribe(listener) {
      let state: unknown = history.state;
      return historyWatcher().subscribe((event) => {
        const isCall = event === 'pushState' || event === 'replaceState';
        const isByRouter = isCall && !isWriting && part.isRouterCall(state);
        state = history.state;
        if (!isWriting) listener(event, isByRouter);
      });
    },
  };
}

/** A history that only its router can write to. */
export interface RouterHistory extends Pick<Entry, 'path' | 'read' | 'isInBrowser'> {
  /** Changes the browser's URL behind the router's back. Returns whether it could. */
  showInUrl?(search: string): boolean;
  subscribe(listener: (event: HistoryEvent) => void): () => void;
}

/** A router's own entry. A write is held on top of it, until the router has been told. */
export function heldEntry(history: RouterHistory): Entry {
  let held: { path: string; search: string; over: string } | undefined;
  const path = (): string => plainPath(history.path());
  const read = (): string => held?.search ?? history.read();

  function release(event: HistoryEvent): void {
    if (import.meta.env.DEV && held && (event === 'popstate' || held.path !== path())) {
      const keys = [...changesOf(held.over, held.search).keys()];
      diagnose('dropped', {
        keys,
        cause: 'the router left the entry before it could take the write',
      });
    }
    held = undefined;
  }

  return {
    path,
    read,
    address: (search = read()) => ({ path: path(), search }),
    delay: () => (history.isInBrowser() ? historyWatcher().delay() : 0),
    isInBrowser: history.isInBrowser,
    isHeld: () => !!held,
    showHeld: () => !history.isInBrowser() || !!history.showInUrl?.(read()),
    write(search) {
      const over = history.read();
      // The router will not hear of this, so it would not take a held write off the URL.
      if (held && sameQuery(search, over)) history.showInUrl?.(over);
      held = search === over ? undefined : { path: path(), search, over };
    },
    subscribe: (listener) =>
      history.subscribe((event) => {
        if (event !== 'leave' && event !== 'flush') release(event);
        listener(event, true);
      }),
  };
}
