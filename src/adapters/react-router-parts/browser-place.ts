import type { Path } from 'react-router';
import { inHash } from '../../sources/hash.js';
import { inSearch } from '../../sources/history.js';
import { historyWatcher } from '../../sources/history-watcher.js';
import type { RouterPlace } from '../routing/entry.js';
import { all } from '../routing/intercept.js';

/** React Router's `history.state`. */
type EntryState = { key?: string; idx?: number; masked?: Path } | null;

const entryState = (): EntryState => history.state as EntryState;

/** Each of the router's calls makes a new key. Ours keep it, and so the router's scroll position. */
function isRouterCall(stateBefore: unknown): boolean {
  const key = entryState()?.key;
  return key !== undefined && key !== (stateBefore as EntryState)?.key;
}

/** The router's own location: in the URL, in its hash, or in `history.state` behind a mask. */
export function browserPlace(isHash: boolean): RouterPlace {
  const place = isHash ? inHash : inSearch;
  const masked = (): Path | undefined => (isHash ? undefined : entryState()?.masked);
  return {
    path: () => masked()?.pathname ?? place.path(),
    read: () => masked()?.search ?? place.read(),
    href: (search) => (masked() ? document.URL : place.href(search)),
    isMasked: () => !!masked(),
    isRouterCall,
    state(search, _, isPush) {
      const state = { ...entryState() };
      if (isPush && state.idx !== undefined) state.idx++;
      if (masked()) state.masked = { ...masked()!, search };
      return state;
    },
  };
}

/**
 * A blocker undoes Back by the distance between the new entry's `idx` and the last that the router
 * wrote. That is off by the entries that we have pushed without telling it, so while it handles
 * `popstate` it is shown an `idx` that is off by as many.
 */
export function correctIndexOnPop(): () => void {
  let untoldPushes = 0;
  let last = entryState();

  const realState = (): EntryState =>
    Reflect.get(History.prototype, 'state', history) as EntryState;

  function shownState(): EntryState {
    const state = realState();
    return state?.idx === undefined ? state : { ...state, idx: state.idx - untoldPushes };
  }

  function show(): void {
    if (!untoldPushes) return;
    Object.defineProperty(history, 'state', { configurable: true, get: shownState });
    setTimeout(hide);
  }

  function hide(): void {
    if (Object.getOwnPropertyDescriptor(history, 'state')?.get === shownState) {
      Reflect.deleteProperty(history, 'state');
    }
  }

  // The router's own listener runs between these two.
  window.addEventListener('popstate', show, true);
  window.addEventListener('popstate', hide);
  return all(
    historyWatcher().subscribe((event) => {
      const isCall = event === 'pushState' || event === 'replaceState';
      if (isCall && isRouterCall(last)) untoldPushes = 0;
      else if (event === 'pushState' && entryState()?.idx === Number(last?.idx) + 1) untoldPushes++;
      last = entryState();
    }),
    () => window.removeEventListener('popstate', show, true),
    () => window.removeEventListener('popstate', hide),
  );
}
