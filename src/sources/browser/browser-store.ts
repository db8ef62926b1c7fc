import { hasMode } from '../../query/mode.js';
import { warn } from '../../query/warning.js';
import { createStore, type Store } from '../../store/store.js';
import { shared } from '../shared.js';
import { historySource, inSearch } from './history-source.js';

const pageStore = /* @__PURE__ */ shared('store', () => createStore(historySource(inSearch)));

// Spares each render of each hook the look for `history`.
let known: Store | undefined;

export const hasHistory = (): boolean => typeof history !== 'undefined';

/** A store that reads one query for ever, and forgets what is written to it. */
export const fixedStore = (search: string): Store =>
  createStore({
    read: () => search,
    write() {
      if (hasMode && process.env.NODE_ENV !== 'production') {
        warn(
          'a-write-never-reaches-the-url',
          'A write was ignored: there is no browser history here. ' +
            'Outside a browser, use a QueryProvider with a source.',
        );
      }
    },
    subscribe: () => () => {},
  });

/** The page's one store. A server gets a new, empty one each time, so requests share nothing. */
export function browserStore(): Store {
  if (!known && hasHistory()) known = pageStore();
  return known ?? fixedStore('');
}
