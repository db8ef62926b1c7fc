import { applyChanges, parseQuery, valuesOf, type Query } from '../../query/query.js';
import { createStore, type Store } from '../../store/store.js';
import { ANY_KEY } from '../../store/subscriptions.js';

/** Calls the listener when a store's query changes, or the writes that it holds back do. */
export function watchWaits(store: Store, listener: () => void): () => void {
  const release = store.retain();
  const stop = store.onWrites(listener);
  store.watch(ANY_KEY, listener);
  return () => {
    store.unwatch(ANY_KEY, listener);
    stop();
    release();
  };
}

function createSettledStore(store: Store): Store {
  let last: { query: Query; waiting: string; search: string } | undefined;

  function read(): string {
    const query = store.read();
    const keys = store.waitingKeys();
    if (!keys.length) return query.search;
    const waiting = JSON.stringify(keys);
    if (last?.query !== query || last.waiting !== waiting) {
      const landed = parseQuery(store.source.read());
      const undone = new Map(keys.map((key) => [key, { values: valuesOf(landed, key) }]));
      last = { query, waiting, search: applyChanges(query, undone).search };
    }
    return last.search;
  }

  return createStore({
    read,
    write() {
      throw new Error('[tracked-params] Settled values cannot be written');
    },
    subscribe: (listener) => watchWaits(store, () => listener('change')),
  });
}

const settledStores = new WeakMap<Store, Store>();

/** A store's query, without the writes that are still debounced or throttled. */
export function settledStoreOf(store: Store): Store {
  if (!settledStores.has(store)) settledStores.set(store, createSettledStore(store));
  return settledStores.get(store)!;
}
