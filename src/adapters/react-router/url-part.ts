import type { DataRouter, Path } from 'react-router';
import { all } from '../../runtime/callbacks.js';
import { inHash } from '../../sources/browser/hash.js';
import { inSearch } from '../../sources/browser/history-source.js';
import { historyWatcher } from '../../sources/browser/history-watcher.js';
import type { RouterMarks } from '../../sources/browser/router-marks.js';
import type { RouterUrlPart } from '../shared/sync/entry.js';

/** React Router's `history.state`. */
export type EntryState = (Pick<RouterMarks, 'key' | 'idx'> & { masked?: Path }) | null;

// Past the getter that `correctIndexOnPop` may have put on `history`.
export const entryState = (): EntryState =>
  Reflect.get(Object.getPrototypeOf(history) as History, 'state', history) as EntryState;

/** Each of the router's calls makes a new key. Ours keep it, and so the router's scroll position. */
function isRouterCall(stateBefore: unknown): boolean {
  const key = entryState()?.key;
  return key !== undefined && key !== (stateBefore as EntryState)?.key;
}

/** A hash router uses the location behind a mask after a link, but the mask itself after Back. */
function isReadWithoutMask({ state }: DataRouter): boolean {
  const key = entryState()?.key;
  return [state.location, state.navigation.location].some((at) => at?.key === key && !at?.mask);
}

/** The router's own location: in the URL, in its hash, or in `history.state` behind a mask. */
export function routerUrlPart(isHash: boolean, data: DataRouter | undefined): RouterUrlPart {
  const part = isHash ? inHash : inSearch;
  function masked(): Path | undefined {
    const behind = entryState()?.masked;
    return behind && isHash && (!data || isReadWithoutMask(data)) ? undefined : behind;
  }
  return {
    path: () =>
      masked() ? `${isHash ? `${location.pathname}#` : ''}${masked()!.pathname}` : part.path(),
    read: () => masked()?.search ?? part.read(),
    href: (search) => (masked() ? document.URL : part.href(search)),
    isMasked: () => !!masked(),
    isRouterCall,
    state(search, _, isPush) {
      // Other code may have put text there, which must not be spread letter by letter.
      const state = typeof entryState() === 'object' ? { ...entryState() } : {};
      if (isPush && typeof state.idx === 'number') state.idx++;
      if (masked()) state.masked = { ...masked()!, search };
      return state;
    },
  };
}

/**
 * A blocker undoes Back by the distance between the new entry's `idx` and the last that the router
 * wrote. That is off by the entries that we have pushed without telling it, so in each `popstate`
 * the first read of `idx`, which is the router's, is off by as many.
 */
export function correctIndexOnPop(): () => void {
  let untoldPushes = 0;
  let last = entryState();
  let corrected: Event | undefined;

  function shownState(): EntryState {
    const state = entryState();
    const { event } = window;
    if (event?.type !== 'popstate' || event === corrected || state?.idx === undefined) return state;
    return {
      ...state,
      get idx() {
        corrected = event;
        return state.idx! - untoldPushes;
      },
    };
  }

  function reset(): void {
    if (untoldPushes) Reflect.deleteProperty(history, 'state');
    untoldPushes = 0;
  }

  return all(
    historyWatcher().subscribe((event) => {
      const isCall = event === 'pushState' || event === 'replaceState';
      if (isCall && isRouterCall(last)) reset();
      else if (event === 'pushState' && entryState()?.idx === Number(last?.idx) + 1) {
        untoldPushes++;
        Reflect.defineProperty(history, 'state', { configurable: true, get: shownState });
      }
      last = entryState();
    }),
    reset,
  );
}
