import {
  applyChanges,
  changedKeys,
  changesBetween,
  filterMap,
  parseQuery,
  type Changes,
} from '../../query/query.js';
import type { QuerySource } from '../../store/source.js';
import type { Store } from '../../store/store.js';
import { ANY_KEY } from '../../store/subscriptions.js';

/**
 * A source that shows a store's query with a draft on top, and writes only to the draft.
 * Navigation drops the draft, and a key that changes underneath drops its part.
 */
export function draftSource(store: Store): QuerySource {
  let draft: Changes = new Map();
  let base = store.read();
  let navigations = store.navigations();
  let search = base.search;
  let stopGuarding: (() => void) | undefined;

  function keep(changes: Changes = new Map()): void {
    draft = changes;
    search = applyChanges(base, draft).search;
  }

  function read(): string {
    const before = base;
    base = store.read();
    if (navigations !== store.navigations()) {
      navigations = store.navigations();
      keep();
    } else if (base !== before) {
      const changed = new Set(changedKeys(before, base, draft.keys()));
      keep(filterMap(draft, (_, key) => !changed.has(key)));
    }
    return search;
  }

  // With no reader the store may not be listening, so any move of the URL counts as navigation.
  function guard(): void {
    stopGuarding ??= store.source.subscribe((event) => {
      if (event === 'flush') return;
      keep();
      unguard();
    });
  }

  function unguard(): void {
    stopGuarding?.();
    stopGuarding = undefined;
  }

  return {
    read,
    write(next) {
      keep(changesBetween(base, parseQuery(next)));
    },
    subscribe(listener) {
      let heard = store.navigations();
      function onChange(): void {
        if (heard !== store.navigations()) listener('discard');
        heard = store.navigations();
        listener('change');
      }
      const release = store.retain();
      unguard();
      store.watch(ANY_KEY, onChange);
      // A link to the same URL changes no key, and must still drop the draft.
      const stop = store.source.subscribe((event) => {
        if (event === 'change') onChange();
      });
      return () => {
        store.unwatch(ANY_KEY, onChange);
        stop();
        release();
        if (draft.size) guard();
      };
    },
  };
}
