import { callForAppRouter, hasAppRouterMark } from '../../../sources/browser/router-marks.js';

// Next's own fields, for an entry that has lost them to a link to a fragment, or to other code.
let lastMarked: object | undefined;

export function rememberState(): void {
  if (hasAppRouterMark()) lastMarked = history.state as object;
}

/**
 * `history.state`, with the mark of Next's own calls. Next takes a call that lacks it for a
 * navigation, which ends the one that is under way.
 */
export function markedState(): object {
  const state = history.state as object;
  if (hasAppRouterMark()) return state;
  return { ...lastMarked, ...(typeof state === 'object' && state), __NA: true };
}

/** Has Next take this URL for its own, without a load. */
export function showToNext(href: string): void {
  const state = markedState();
  // Next takes its own fields from the entry, and version 14.1 throws if they are gone.
  if (state !== history.state) history.replaceState(state, '');
  callForAppRouter(state, (unmarked) => history.replaceState(unmarked, '', href));
}
