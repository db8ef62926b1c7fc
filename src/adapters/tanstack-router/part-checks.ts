// Checks, in development, for the undocumented parts of TanStack Router that the adapter uses:
// - `parseLocation` and `commitLocation` write exact text, and keep a mask.
// - With its history's `subscribers` a write loads only once, and with `shouldViewTransition` it
//   starts no view transition.
// - In `history.state`, `__TSR_key` shows a blocked Back, and `__tempLocation` holds the query behind
//   a mask.
import type { AnyRouter } from '@tanstack/react-router';
import { noteMissing } from '../shared/set-up-problems.js';
import { keyOf, type Entries } from './history.js';

/** For when the router has just committed a location of ours. */
export function checkParts(router: AnyRouter, entries: Entries): void {
  if (keyOf(entries.location.state) === undefined) {
    noteMissing("TanStack Router's __TSR_key", 'a write may upset a blocker that stopped Back');
  }
  if (!entries.subscribers) {
    noteMissing("the subscribers of TanStack Router's history", 'a loader may run twice');
  }
  if (!('shouldViewTransition' in router)) {
    noteMissing("TanStack Router's shouldViewTransition", 'a write may start a view transition');
  }
}
