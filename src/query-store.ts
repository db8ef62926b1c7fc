import { valuesOf } from './query/query.js';
import { browserStore } from './sources/browser-store.js';
import { paramWrites, toParams, type ParamInput } from './store/params.js';
import { ANY_KEY, unwatch, watch, type Topic } from './store/subscriptions.js';

/** The browser's query, for code outside React. */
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

/**
 * The store behind the hooks, for code outside React.
 *
 * @example
 * const stop = queryStore.subscribe(['page'], () => console.log(queryStore.read('page')));
 * queryStore.write({ page: '2' }, { history: 'push' });
 */
export const queryStore: QueryStore = {
  read: ((key?: string) => {
    const query = browserStore().read();
    return key === undefined ? toParams(query) : [...valuesOf(query, key)];
  }) as QueryStore['read'],

  write(values, { history } = {}) {
    const store = browserStore();
    store.write(paramWrites(store.read(), values, history === 'push' ? { history } : {}), true);
  },

  subscribe(keys, listener) {
    const store = browserStore();
    const topics: Topic[] = keys ? [...keys] : [ANY_KEY];
    // Catch up first: changes from before the subscription are not news.
    store.read();
    let release: (() => void) | undefined = store.retain();
    const onChange = (): void => {
      try {
        if (release) listener();
      } catch (error) {
        // One listener's fault must not keep the change from the others.
        console.error(error);
      }
    };
    for (const topic of topics) watch(store.index, topic, onChange);
    return () => {
      for (const topic of topics) unwatch(store.index, topic, onChange);
      release?.();
      release = undefined;
    };
  },

  flush: () => browserStore().drain('flush'),
};
