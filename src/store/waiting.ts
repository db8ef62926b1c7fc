import { filterMap, parseQuery, valuesOf, type Changes } from '../query/query.js';
import type { Store } from './store.js';

/** Whether a key's write will land by itself. `throttle(Infinity)` holds one for good, which is no wait. */
export const willLand = ({ pending }: Store, key: string): boolean =>
  pending.get(key)?.dueAt !== Infinity;

/** The keys whose writes a debounce, a throttle or `whenIdle` holds back, with their values from before. */
export function waitingIn({ pending, source }: Store): Changes {
  const waiting = filterMap(pending, ({ dueAt }) => dueAt !== undefined);
  if (!waiting.size) return waiting;
  const landed = parseQuery(source.read());
  return new Map(
    [...waiting].map(([key, { previewed }]) => [
      key,
      { values: previewed?.over ?? valuesOf(landed, key) },
    ]),
  );
}
