import { all } from '../../runtime/callbacks.js';
import { hasHistory } from '../../sources/browser/browser-store.js';
import { canRedefine } from '../shared/patching/can-redefine.js';
import { browserEntry, heldEntry, type Entry } from '../shared/sync/entry.js';
import { guardedEntry } from '../shared/sync/guarded-entry.js';
import { onRead } from '../shared/patching/on-read.js';
import { routerSource, type RouterSource } from '../shared/sync/router-source.js';
import { routerUrlPart, correctIndexOnPop, entryState } from './url-part.js';
import { dataRouter } from './data-router.js';
import { declarativeRouter, type HistoryNavigator } from './declarative-router.js';
import { postWithNewestQuery } from './forms.js';
import { dataMemoryHistory, declarativeMemoryHistory } from './memory-history.js';
import { hasTwoSlashes } from './navigate.js';
import type { ReactRouter, RouterParts, Routing } from './routing.js';

/** Whether a declarative router asks this window where it is, and not a frame or its memory. */
function readsThisWindow(navigator: HistoryNavigator): boolean {
  // The `history` package, known by its `block`, answers from a copy. We take it to be this window's.
  if ('block' in navigator || !canRedefine(history, 'state')) return true;
  let hasRead = false;
  const stop = onRead(history, 'state', () => {
    hasRead = true;
  });
  void navigator.location;
  stop();
  return hasRead;
}

/** Whether the router uses this window's history. The router has no field that says so. */
function isOnThisWindow({ navigator, data }: RouterParts): boolean {
  if ('index' in navigator || !hasHistory()) return false;
  if (!data) return readsThisWindow(navigator as HistoryNavigator);
  if (data.window && data.window !== window) return false;
  // Only a browser's history percent-encodes.
  const encode = navigator.encodeLocation ?? data.encodeLocation;
  if (encode) return encode('/a b').pathname !== '/a b';
  // Before 6.4.4, all we have is whether the browser is where the router is.
  return location.href.includes(data.createHref({ ...data.state.location, search: '' }));
}

type Wants = NonNullable<ReactRouter['wants']>;

function sourceOf(entry: Entry, router: ReactRouter, wants: Wants): RouterSource {
  const source = routerSource(entry, {
    ...router,
    wants: (options) => wants(options) && router.wants?.(options) !== false,
  });
  return {
    ...source,
    write(search, options) {
      router.onWrite?.();
      source.write(search, options);
    },
  };
}

/** Whether the router is to hear of a write that loads nothing. That would clear an error on screen. */
const wantsShallow = ({ data, shouldNotify }: Routing): boolean =>
  shouldNotify() && !(data && (data.state.errors || hasTwoSlashes(data.state)));

/** For a history in memory or in another window, which we reach only through the router. */
function heldSource(routing: Routing): RouterSource {
  const { navigator, data, onCommit } = routing;
  const history = data
    ? dataMemoryHistory(data)
    : declarativeMemoryHistory(navigator as HistoryNavigator, onCommit);
  const router = data ? dataRouter(data, routing) : declarativeRouter(routing, true);
  // Only the router can add an entry.
  const wants: Wants = (options) =>
    !options.shallow || wantsShallow(routing) || options.history === 'push';
  return sourceOf(heldEntry(history), router, wants);
}

function browserSource(routing: Routing): RouterSource {
  const { navigator, data } = routing;
  const isHash = navigator.createHref({ pathname: '/' }).includes('#');
  const entry = browserEntry(routerUrlPart(isHash, data));
  // Only a data router has blockers.
  const guarded = data && guardedEntry(entry);
  const router = data ? dataRouter(data, routing, guarded) : declarativeRouter(routing, false);
  const inBrowser: ReactRouter = {
    ...router,
    canGoFirst: true,
    hasMadeEntry: () => (router.currentKey() ?? entryState()?.key) === entryState()?.key,
    connect: (events) =>
      all(
        router.connect(events),
        data && correctIndexOnPop(),
        data && postWithNewestQuery(data, routing.renderedSearch, entry.read),
      ),
  };
  return sourceOf(
    guarded ?? entry,
    inBrowser,
    (options) => !options.shallow || wantsShallow(routing),
  );
}

export const reactRouterSource = (routing: Routing): RouterSource =>
  isOnThisWindow(routing) ? browserSource(routing) : heldSource(routing);
