// Checks, in development, for the undocumented parts of React Router that the adapter uses.
// docs/architecture.md lists them, and what each is for.
import * as reactRouter from 'react-router';
import type { DataRouter } from 'react-router';
import type { Entry } from '../shared/sync/entry.js';
import { noteMissing } from '../shared/set-up-problems.js';
import type { EntryState } from './url-part.js';
import { useUnsafeContext } from './location.js';
import { unsafeContexts } from './unsafe.js';

function checkStates(states: EntryState[], router: DataRouter | undefined): void {
  const lack = (field: keyof NonNullable<EntryState>): boolean =>
    states.length > 0 && states.every((state) => state?.[field] === undefined);
  if (lack('key')) noteMissing("React Router's history key", 'its setter may undo a write');
  if (!router) return;
  const { state } = router;
  if (state.blockers && lack('idx')) {
    noteMissing("React Router's history index", 'a blocker may not undo Back');
  }
  if (state.location.mask && lack('masked')) {
    noteMissing("React Router's masked location", 'hooks read the query of the mask');
  }
  if (!('restoreScrollPosition' in state)) {
    noteMissing("React Router's restoreScrollPosition", 'a write may scroll the page');
  }
}

/** Looks at the history calls that the router makes for a navigation of ours. */
export function checkNavigation(
  entry: Entry,
  router: DataRouter | undefined,
  navigate: () => Promise<unknown>,
): Promise<unknown> {
  const states: EntryState[] = [];
  const stop = entry.subscribe((event) => {
    if (event === 'replaceState') states.push(history.state as EntryState);
  });
  return new Promise((resolve) => resolve(navigate())).finally(() => {
    stop();
    checkStates(states, router);
  });
}

/** For the devtools. A data router renders its routes as a navigation starts, too. */
export function useRouterState(): unknown {
  const location = reactRouter.useLocation();
  return useUnsafeContext(unsafeContexts().dataRouterState) ?? location;
}
