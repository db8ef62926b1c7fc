import { diagnose } from '../../diagnostics/stream.js';
import { shared } from '../../runtime/shared.js';
import { createStore, type Store } from '../../store/store.js';
import { historySource, inSearch } from './history-source.js';
import { historyWatcher, type HistoryEvent } from './history-watcher.js';

const pageStore = /* @__PURE__ */ shared('store', () => createStore(historySource(inSearch)));

export const hasHistory = (): boolean => typeof history !== 'undefined';

/** Listens to the browser's history, where there is one. React Native has none. */
export const watchHistory = (listener: (event: HistoryEvent) => void): (() => void) | undefined =>
  hasHistory() ? historyWatcher().subscribe(listener) : undefined;

/** A store that reads one query for ever, and forgets what is written to it. */
export const fixedStore = (search: string): Store =>
  createStore({
    read: () => search,
    write() {
      if (import.meta.env.DEV) {
        const message =
          'A write was ignored: there is no browser history here. ' +
          'Outside a browser, use a QueryProvider with a source.';
        diagnose('advice', { symptom: 'a-write-never-reaches-the-url', message });
      }
    },
    subscribe: () => () => {},
  });

/** The page's one store. A server gets a new, empty one each time, so requests share nothing. */
export const browserStore = (): Store => (hasHistory() ? pageStore() : fixedStore(''));
