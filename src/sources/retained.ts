import { applyChanges, parseQuery, sameList, valuesOf, type Change } from '../query/query.js';
import { addTo, all } from '../runtime/callbacks.js';
import type { Observer, Step, Store } from '../store/store.js';

/** What an adapter's providers retain. */
export interface Retained {
  /** The `retain` prop of each. */
  lists: Set<readonly string[]>;
  /** Those of the keys that are known to have `shallow: false`. */
  loaded: Set<string>;
}

export const createRetained = (): Retained => ({ lists: new Set(), loaded: new Set() });

/** How a link says that a retained key ends: `?lang=`. */
export const CLEARED = [''];

/** Gives a query those of these keys that it lacks, and that the one before had. */
export function withRetained(search: string, before: string, keys: readonly string[] = []): string {
  if (!keys.length) return search;
  const [query, last] = [parseQuery(search), parseQuery(before)];
  const changes = new Map<string, Change>();
  for (const key of keys) {
    const [values, old] = [valuesOf(query, key), valuesOf(last, key)];
    if (!old.length || sameList(values, old)) continue;
    if (!values.length) changes.set(key, { values: old });
    else if (sameList(values, CLEARED)) changes.set(key, { values: [] });
  }
  return applyChanges(query, changes).search;
}

/**
 * Calls `amend` when someone else adds an entry that lacks a retained key, until the result is
 * called.
 */
export function retainIn(
  store: Store,
  keys: () => readonly string[],
  amend: (search: string) => void,
): () => void {
  const { source } = store;
  // Back must retain nothing. Without `isRevisit`, only a `'leave'` event shows that it is a link.
  let isLeaving = false;

  function onStep({ before, after, cause }: Step): void {
    if (cause !== 'arrival' || (source.isRevisit ? source.isRevisit() : !isLeaving)) return;
    const search = withRetained(after.search, before.search, keys());
    if (search !== after.search) amend(search);
  }

  store.read();
  return all(
    store.connect(),
    addTo<Observer>(store.observers, onStep),
    source.subscribe((event) => {
      if (event !== 'discard') isLeaving = event === 'leave';
    }),
  );
}
