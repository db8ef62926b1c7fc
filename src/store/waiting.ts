import { filterMap, parseQuery, valuesOf, type Changes } from '../query/query.js';
import type { Store } from './store.js';

/**
 * The keys whose writes wait for a debounce, a throttle or `whenIdle`, with their values from before.
 * `throttle(Infinity)` keeps a write out of the URL for good, and so is no wait.
 */
export function waitingIn({ pending, source }: Store): Changes {
  const waiting = filterMap(pending, ({ dueAt = Infinity }) => dueAt < Infinity);
  if (!waiting.size) return waiting;
  const landed = parseQuery(source.read());
  return new Map(
    [...waiting].map(([key, { previewed }]) => [
      key,
      { values: previewed?.over ?? valuesOf(landed, key) },
    ]),
  );
}
