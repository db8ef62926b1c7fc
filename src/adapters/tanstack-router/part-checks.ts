// Checks, in development, for the undocumented parts of TanStack Router that the adapter uses.
// docs/architecture.md lists them, and what each is for.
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
