import { applyChanges, parseQuery, sameList, valuesOf } from '../../query/query.js';
import type { Query, Values } from '../../query/query.js';
import { createStore, type Store } from '../../store/store.js';
import { ANY_KEY } from '../../store/subscriptions.js';
import type { Writes } from '../../store/write-queue.js';

/** Calls the listener when a store's query changes, or the writes that it holds back do. */
export function watchWaits(store: Store, listener: (writes?: Writes) => void): () => void {
  const release = store.retain();
  const stop = store.onWrites(listener);
  store.watch(ANY_KEY, listener);
  return () => {
    store.unwatch(ANY_KEY, listener);
    stop();
    release();
  };
}

/** A key that waits for the other keys of its call, though it may be in the URL already. */
interface Held {
  settled: Values;
  call: Writes;
}

function createSettledStore(store: Store): Store {
  const held = new Map<string, Held>();
  let last: { query: Query; waiting: string; search: string } | undefined;

  function hold(call: Writes): void {
    const isWaiting = store.waitingKeys().some((key) => call.has(key));
    for (const key of call.keys()) {
      if (isWaiting) held.set(key, { call, settled: valuesOf(settledStore.peek(), key) });
      else held.delete(key);
    }
  }

  function read(): string {
    const query = store.read();
    const keys = store.waitingKeys();
    held.forEach(({ call }, key) => {
      const isOverruled = !sameList(call.get(key)!.values, valuesOf(query, key));
      if (isOverruled || !keys.some((waiting) => call.has(waiting))) held.delete(key);
    });
    if (!keys.length) return query.search;
    const waiting = JSON.stringify([keys, ...held.keys()]);
    if (last?.query !== query || last.waiting !== waiting) {
      const landed = parseQuery(store.source.read());
      const undone = new Map(
        [...keys, ...held.keys()].map((key) => [
          key,
          { values: held.get(key)?.settled ?? valuesOf(landed, key) },
        ]),
      );
      last = { query, waiting, search: applyChanges(query, undone).search };
    }
    return last.search;
  }

  const settledStore = createStore({
    read,
    write() {
      throw new Error('[tracked-params] Settled values cannot be written');
    },
    subscribe: (listener) =>
      watchWaits(store, (writes) => {
        if (writes) hold(writes);
        listener('change');
      }),
  });
  return settledStore;
}

const settledStores = new WeakMap<Store, Store>();

/** A store's query, without the writes that are still debounced or throttled. */
export function settledStoreOf(store: Store): Store {
  if (!settledStores.has(store)) settledStores.set(store, createSettledStore(store));
  return settledStores.get(store)!;
}
