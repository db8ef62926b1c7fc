import type { Change } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { addTo, all } from '../../runtime/callbacks.js';
import type { Layer, Observer, Store } from '../../store/store.js';
import type { Writes } from '../../store/write.js';

/** The saved values that a store's readers see before they are in the URL. */
export const assumedIn = /* @__PURE__ */ cached<Store, Map<string, Change>>(() => new Map());

/** Shows values until their key is written, their entry is left, or the result is called. */
export function showAssumed(store: Store, writes: Writes): () => void {
  const assumed = assumedIn(store);
  writes.forEach((write, key) => assumed.set(key, write));

  const layer: Layer = (cause) => {
    if (cause === 'arrival') assumed.clear();
    return assumed;
  };
  const forgetWritten: Observer = (step) => {
    step.writes?.forEach((_, key) => assumed.delete(key));
    if (!assumed.size) stop();
  };
  const stop = all(addTo(store.layers, layer), addTo(store.observers, forgetWritten));
  store.refresh();

  return () => {
    writes.forEach((write, key) => {
      if (assumed.get(key) === write) assumed.delete(key);
    });
    store.refresh();
  };
}
