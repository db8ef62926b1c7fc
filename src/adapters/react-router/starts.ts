import type { RouterState } from 'react-router';
import { isSurelyNotRendering } from '../../react/internals/is-rendering.js';
import { soon } from '../../runtime/callbacks.js';
import { currentEvent } from '../../runtime/current-event.js';
import { onRead } from '../shared/patching/on-read.js';

/**
 * Notices a navigation or fetcher that the router's state does not show yet. With a `getContext`
 * option, the router awaits that first, and a navigation of ours would cancel theirs meanwhile.
 */
export interface Starts {
  isStarting(): boolean;
  /** Someone has taken `router.navigate`, and may be about to call it. */
  onNavigateTaken(): void;
  /** The router has this new state or, without one, we stop watching. */
  onState(state?: RouterState): void;
}

interface Start {
  timer?: ReturnType<typeof setTimeout>;
}

// The longest that we wait for `getContext`.
const CONTEXT_MS = 5000;

export function watchStarts(onEnd: () => void): Starts {
  let start: Start | undefined;
  // While we report the end of a wait, our own reads of the matches must not start another.
  let isEnding = false;
  let isNavigateTaken = false;
  // The event that was running at the router's last update. Its navigation has been seen.
  let answered: Event | undefined;
  let stopWatching: (() => void) | undefined;

  // Each of the router's calls begins by reading its matches, but other code may read them too. So
  // we wait two microtasks, or longer only if there is a second sign, such as a submit or Back.
  function onMatchesRead(): void {
    if (start || isEnding || !isSurelyNotRendering()) return;
    const own: Start = {};
    start = own;
    function end(): void {
      if (start !== own) return;
      start = undefined;
      isEnding = true;
      onEnd();
      isEnding = false;
    }
    const event = currentEvent();
    const isCertain =
      isNavigateTaken || (event !== answered && ['submit', 'popstate'].includes(event?.type ?? ''));
    if (isCertain) own.timer = setTimeout(end, CONTEXT_MS);
    else soon(() => soon(end));
  }

  return {
    isStarting: () => !!start,
    onNavigateTaken() {
      isNavigateTaken = true;
      soon(() => {
        isNavigateTaken = false;
      });
    },
    onState(state) {
      clearTimeout(start?.timer);
      start = undefined;
      isNavigateTaken = false;
      answered = currentEvent();
      stopWatching?.();
      stopWatching = state && onRead(state, 'matches', onMatchesRead);
    },
  };
}
