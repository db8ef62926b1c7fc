import { withSearch } from '../../query/url.js';
import type { QuerySource } from '../../store/source.js';
import { callForAppRouter, nextEntryState } from './router-marks.js';
import { historyWatcher } from './history-watcher.js';
import { callThroughNavigationApi } from './navigation-api.js';

/** Where in the browser's URL a query lives. */
export interface UrlPart {
  path(): string;
  read(): string;
  /**
   * The whole URL with this query. It is absolute, so that `<base href>` cannot redirect it. Build
   * it from `document.URL`: Chromium hides `user:password@` from `location`, and then demands it.
   */
  href(search: string): string;
}

let last: { url: string; path: string; search: string } | undefined;

// Every hook asks on every render, and the parts of `location` are far slower than `document.URL`.
// Tests may stub `location`, so only production takes the short cut.
function readLocation(): NonNullable<typeof last> {
  if (import.meta.env.DEV || last?.url !== document.URL) {
    last = { url: document.URL, path: location.pathname, search: location.search };
  }
  return last;
}

/** The usual place: between the path and the hash. */
export const inSearch: UrlPart = {
  path: () => readLocation().path,
  read: () => readLocation().search,
  href: (search) => withSearch(document.URL, search),
};

/** Makes one history call, which must change the URL or its query. Throws if it is refused. */
export function callHistory(part: UrlPart, isPush: boolean, state: unknown, href: string): void {
  const before = document.URL + part.read();
  const method = isPush ? 'pushState' : 'replaceState';
  if (!history[method]) throw new Error(`Another script has removed history.${method}`);
  callThroughNavigationApi(() => history[method](state, '', href));
  // Past its limit, Chromium ignores the call without an error.
  if (document.URL + part.read() === before) throw new Error('Too many history calls');
}

// The URL of the last write, and the query from before the writes that led to it.
let written: { href: string; over: string } | undefined;

const queryWrittenOver = (): string | undefined =>
  written?.href === document.URL ? written.over : undefined;

/** For an adapter that connects: the query that its router still has, if we have written since. */
export function takeQueryWrittenOver(): string | undefined {
  const over = queryWrittenOver();
  written = undefined;
  return over;
}

/** A source on the browser's history. */
export function historySource(part: UrlPart): QuerySource {
  return {
    read: part.read,
    delay: () => historyWatcher().delay(),
    isRevisit: () => historyWatcher().isRevisit(),
    write(search, { history: method, scroll, leaving }) {
      // A write of the same query only asks for a load, and without a router there is none.
      if (search === part.read()) return;
      const href = part.href(search);
      const over = queryWrittenOver() ?? part.read();
      const state = nextEntryState(href, method === 'push');
      const call = (given: unknown): void => callHistory(part, method === 'push', given, href);
      if (state?.__NA && !leaving) callForAppRouter(state, call);
      else call(state);
      written = { href: document.URL, over };
      if (scroll) window.scrollTo(0, 0);
    },
    subscribe(listener) {
      let [path, search] = [part.path(), part.read()];
      return historyWatcher().subscribe((event) => {
        if (event === 'leave' || event === 'flush') return listener(event);
        const hasMoved = path !== part.path();
        const isFragmentMove = search === part.read() && historyWatcher().hasOnlyHashChanged();
        [path, search] = [part.path(), part.read()];
        const isTraversal = event === 'popstate' && !isFragmentMove;
        if (hasMoved || event === 'pushState' || isTraversal) listener('discard');
        // We hear of Back before the app's router does. Let it take the departing page away first.
        if (hasMoved && event === 'popstate') setTimeout(listener, 0, 'change');
        else listener('change');
      });
    },
  };
}
