// A data router has no event for the start of a navigation. We hear of the app's by wrapping
// `navigate` or, where the app has taken that method during a render, from the router's state.
import type { DataRouter, RouterState, To } from 'react-router';
import { canTellRendering } from '../../react/internals/is-rendering.js';
import { all } from '../../runtime/callbacks.js';
import { currentEvent } from '../../runtime/current-event.js';
import { historyWatcher, type HistoryEvent } from '../../sources/browser/history-watcher.js';
import { intercept } from '../shared/patching/intercept.js';
import { noteMissing } from '../shared/set-up-problems.js';
import { isLinkClick, type Navigation, type RouterEvents } from '../shared/sync/router.js';
import type { OwnNavigation } from './own-navigation.js';
import type { Starts } from './starts.js';
import { entryState } from './url-part.js';

type NavigateOptions =
  | (Partial<Navigation> & {
      replace?: boolean;
      formData?: unknown;
      body?: unknown;
      fromRouteId?: string;
    })
  | undefined;

// A form posts to the location that the router knows.
const SUBMISSION = { isPush: false, isExact: false };

function describeCall(to: To | null, options: NavigateOptions): Navigation {
  if (options?.formData || options?.body !== undefined) return SUBMISSION;
  const isPush = !options?.replace;
  // Early versions, and routes inside a `<Routes>`, give even their setter's call a path.
  const isResolved =
    typeof to === 'object' && !!to?.search && 'hash' in to && !options?.fromRouteId;
  const hasPath = typeof to === 'string' ? /^[^?#]/.test(to) : !!to?.pathname && !isResolved;
  return { isPush, isExact: options?.isExact || isLinkClick() || (isPush && hasPath) };
}

interface Context extends Pick<RouterEvents, 'onNavigate' | 'onTraverse' | 'isAtStake'> {
  isInMemory: boolean;
  starts: Starts;
  /** Our own navigation, if one is under way. */
  own(): OwnNavigation | undefined;
}

interface AppNavigations {
  /** Call it for each new state of the router. */
  onState(state: RouterState, last: RouterState): void;
  stop(): void;
}

/** Reports each navigation of the app's, as early as it can be known. */
export function watchAppNavigations(router: DataRouter, context: Context): AppNavigations {
  const { isInMemory, starts, own } = context;
  // Whether the navigation that is under way has been reported.
  let isReported = false;

  function report(navigation: Navigation): void {
    context.onNavigate(navigation);
    isReported = true;
  }

  // `useSubmit` takes the router's methods during a render, so we learn of a form only from this.
  // The same goes for any navigation that started while no write was at stake.
  function noticeStart({ navigation }: RouterState, last: RouterState): void {
    if (navigation.formMethod && navigation.location !== last.navigation.location) {
      const isSearchForm = navigation.formMethod.toUpperCase() === 'GET';
      const isPush = (navigation as { historyAction?: string }).historyAction !== 'REPLACE';
      if (navigation.state === 'submitting') report(SUBMISSION);
      // In memory it is too late to amend the entry: that would take a navigation.
      else if (isSearchForm) report({ isPush: isPush && !isInMemory, isExact: isPush });
    } else if (navigation.location && !isReported && !own()) {
      report({ isPush: false, isExact: false });
    }
  }

  // Early versions update their state before their history call, by when we could no longer tell
  // which query the navigation was built on. So it is reported now.
  function noticeArrival({ location, historyAction }: RouterState): void {
    const isAheadOfEntry = !isInMemory && entryState()?.key !== location.key;
    if (isAheadOfEntry && String(historyAction) !== 'POP' && !isReported && !own()) {
      report({ isPush: false, isExact: true });
    }
    isReported = false;
  }

  // A search form with no loader to run pushes its entry, and changes the router's state only then.
  function noticeSearchForm(type: HistoryEvent): void {
    const isSearchForm = type === 'leave' && currentEvent()?.type === 'submit' && !isReported;
    if (isSearchForm && starts.isStarting()) report({ isPush: true, isExact: true });
  }

  const isOwnCall = (): boolean => own()?.status === 'starting';

  function aroundNavigate(call: () => unknown, [to, options]: unknown[]): unknown {
    if (typeof to === 'number') context.onTraverse();
    else if (!isOwnCall()) report(describeCall(to as To, options as NavigateOptions));
    starts.onNavigateTaken();
    return call();
  }

  function needsWrapper(): boolean {
    starts.onNavigateTaken();
    return canTellRendering() && !isOwnCall() && context.isAtStake();
  }

  // A render that got a wrapper would run the app's effects again, and so submit a form twice.
  if (import.meta.env.DEV && !canTellRendering()) {
    noteMissing("React's dispatcher", "the router's own setter may undo a write");
  }
  return {
    onState(state, last) {
      if (state.location !== last.location) noticeArrival(state);
      noticeStart(state, last);
    },
    stop: all(
      isInMemory ? undefined : historyWatcher().subscribe(noticeSearchForm),
      intercept(router, 'navigate', aroundNavigate, needsWrapper),
    ),
  };
}
