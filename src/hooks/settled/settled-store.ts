import { applyChanges, sameList, valuesOf } from '../../query/query.js';
import type { Query, Texts } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { addTo, all } from '../../runtime/callbacks.js';
import { follow } from '../../store/follow.js';
import { createStore, type Observer, type Step, type Store } from '../../store/store.js';
import { waitingIn, willLand } from '../../store/waiting.js';
import type { Writes } from '../../store/write.js';

/** A key that waits for the other keys of its call, though it may be in the URL already. */
interface Held {
  settled: Texts;
  call: Writes;
}

function createSettledStore(store: Store): Store {
  const held = new Map<string, Held>();
  let last: { query: Query; waiting: string; search: string } | undefined;

  function hold({ writes: call }: Step): void {
    if (!call) return;
    const isWaiting = [...waitingIn(store).keys()].some(
      (key) => call.has(key) && willLand(store, key),
    );
    for (const key of call.keys()) {
      if (isWaiting) held.set(key, { call, settled: valuesOf(settledStore.peek(), key) });
      else held.delete(key);
    }
  }

  function read(): string {
    const query = store.read();
    const before = waitingIn(store);
    const keys = [...before.keys()];
    held.forEach(({ call }, key) => {
      const isOverruled = !sameList(call.get(key)!.values, valuesOf(query, key));
      if (isOverruled || !keys.some((waiting) => call.has(waiting))) held.delete(key);
    });
    if (!keys.length) return query.search;
    const waiting = JSON.stringify([keys, ...held.keys()]);
    if (last?.query !== query || last.waiting !== waiting) {
      const undone = new Map(before);
      held.forEach(({ settled }, key) => undone.set(key, { values: settled }));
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
      all(
        addTo<Observer>(store.observers, hold),
        follow(store, () => listener('change')),
      ),
  });
  return settledStore;
}

/** A store's query, without the writes that are still debounced or throttled. */
export const settledStoreOf = /* @__PURE__ */ cached(createSettledStore);
