import { changedKeys, valuesOf } from '../query/query.js';
import { paramWrites, toParams, type ParamInput } from '../store/params.js';
import type { Store } from '../store/store.js';
import { ANY_KEY, type Topic } from '../store/subscriptions.js';
import { browserStore } from './browser/browser-store.js';
import { storeOnScreen, watchScreen } from './screen.js';

/** The query of the page on screen, for code outside React. */
export interface QueryStore {
  /** A copy of the whole query, pending writes included. An absent key reads as `[]`. */
  read(): Record<string, string[]>;
  /** A copy of one key's values. */
  read(key: string): string[];
  /** Changes these keys and keeps the rest. It replaces the entry, unless told to push. */
  write(values: Record<string, ParamInput>, options?: { history?: 'push' | 'replace' }): void;
  /** Calls the listener after any of these keys changes, or any key at all for `null`. */
  subscribe(keys: readonly string[] | null, listener: () => void): () => void;
  /** Puts pending writes in the URL now. */
  flush(): void;
}

function listen(store: Store, keys: string[] | null, listener: () => void): () => void {
  const topics: Topic[] = keys ?? [ANY_KEY];
  const release = store.retain();
  for (const topic of topics) store.watch(topic, listener);
  return () => {
    for (const topic of topics) store.unwatch(topic, listener);
    release();
  };
}

/**
 * The store behind the hooks, for code outside React.
 *
 * @example
 * const stop = queryStore.subscribe(['page'], () => console.log(queryStore.read('page')));
 * queryStore.write({ page: '2' }, { history: 'push' });
 */
export const queryStore: QueryStore = {
  read: ((key?: string) => {
    const query = storeOnScreen().read();
    return key === undefined ? toParams(query) : [...valuesOf(query, key)];
  }) as QueryStore['read'],

  write(values, { history } = {}) {
    const store = storeOnScreen();
    store.writeNow(paramWrites(store.read(), Object.entries(values), { options: { history } }));
  },

  subscribe(keys, listener) {
    const ownKeys = keys && [...keys];
    let store = storeOnScreen();
    // Changes from before the subscription are not news.
    let seen = store.read();

    function onChange(): void {
      const before = seen;
      seen = store.read();
      const isNews = ownKeys
        ? changedKeys(before, seen, ownKeys).length > 0
        : before.search !== seen.search;
      try {
        if (isNews && stopListening) listener();
      } catch (error) {
        // One listener's fault must not keep the change from the others.
        console.error(error);
      }
    }

    let stopListening: (() => void) | undefined = listen(store, ownKeys, onChange);
    const stopWatching = watchScreen(() => {
      if (store === storeOnScreen()) return;
      stopListening?.();
      store = storeOnScreen();
      stopListening = listen(store, ownKeys, onChange);
      onChange();
    });
    return () => {
      stopWatching();
      stopListening?.();
      stopListening = undefined;
    };
  },

  flush() {
    // Hooks above an adapter are on the browser's store.
    browserStore().flush();
    storeOnScreen().flush();
  },
};
