import type { Query } from '../query/query.js';
import { soon } from '../runtime/callbacks.js';
import { currentEvent } from '../runtime/current-event.js';

/** For a store or a reader, the query that it had before an event's writes. */
export type RunningEvent = Map<object, Query>;

// The events that have written, until the next microtask. One can be dispatched inside another.
const events = new Map<unknown, RunningEvent>();

/** In tests, each `act` call counts as one event. */
interface Acts {
  /** Identifies the call that is running. */
  current(): unknown;
  soon: typeof soon;
}

let acts: Acts | undefined;

export function treatActsAsEvents(given: Acts): void {
  acts = given;
}

const currentId = (): unknown => acts?.current() || currentEvent();

/** Runs a function when the running event is over. */
export const afterEvent: typeof soon = (run) => ((import.meta.env.DEV && acts?.soon) || soon)(run);

/** The event that is running, if it has written. */
export const runningEvent = (): RunningEvent | undefined =>
  events.size ? events.get(currentId()) : undefined;

/** Notes that the running event writes. */
export function noteWrite(): void {
  if (runningEvent()) return;
  events.set(currentId(), new Map());
  soon(() => events.clear());
}
