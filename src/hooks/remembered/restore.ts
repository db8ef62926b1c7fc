import { diagnose } from '../../diagnostics/stream.js';
import { filterMap, type Query } from '../../query/query.js';
import type { Binding } from '../../react/delivery/binding.js';
import { locate } from '../../schema/keys/find-key.js';
import { isRevisit } from '../../sources/browser/revisits.js';
import type { Writes } from '../../store/write-queue.js';
import { assumedIn, showAssumed } from './assumed.js';
import { load, type StorageOptions } from './storage.js';

// React does not say when it abandons a render, so values shown to one that never commits end after
// this.
const RENDER_MS = 10_000;

/** Whether a query has none of a schema's keys, other than those that a render has assumed. */
export const isBare = (binding: Binding, query: Query): boolean =>
  Object.keys(binding.schema).every((name) => {
    const located = locate(binding, query, name);
    return !located || assumedIn(binding.store).has(located.key);
  });

function writesToRestore(binding: Binding, where: StorageOptions): Writes {
  const { store } = binding;
  return !isRevisit(store.source) && isBare(binding, store.read())
    ? load(binding, where)
    : new Map();
}

/** Saved values that a render shows, and that are not yet in the URL. */
export interface Assumption {
  writes: Writes;
  timer: ReturnType<typeof setTimeout>;
}

/** Shows the saved values to the render that is under way, so that nothing fetches the defaults. */
export function assume(binding: Binding, where: StorageOptions): Assumption | undefined {
  const { store } = binding;
  const writes = writesToRestore(binding, where);
  if (!writes.size) return undefined;
  return { writes, timer: setTimeout(showAssumed(store, writes), RENDER_MS) };
}

/** Puts the saved values in the URL. Returns whether the hooks have yet to show them. */
export function restore(binding: Binding, where: StorageOptions, assumption?: Assumption): boolean {
  const { store } = binding;
  clearTimeout(assumption?.timer);
  const before = store.read().search;
  const assumed = assumption && filterMap(assumption.writes, (_, key) => assumedIn(store).has(key));
  const writes = assumed?.size ? assumed : writesToRestore(binding, where);
  if (!writes.size) return false;
  if (import.meta.env.DEV)
    diagnose('set', { by: 'Memory, by useRemembered', reader: binding.keeper });
  store.writeNow(writes);
  return store.read().search !== before;
}
