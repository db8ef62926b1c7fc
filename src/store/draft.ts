import {
  applyChanges,
  changedKeys,
  changesBetween,
  parseQuery,
  type KeyChange,
} from '../query/query.js';
import type { QuerySource } from './source.js';
import type { Store } from './store.js';
import { ANY_KEY } from './subscriptions.js';

/**
 * A source that shows a store's query with a draft on top, and writes only to the draft.
 * Navigation drops the draft, and a key that changes underneath drops its part.
 */
export function draftSource(store: Store): QuerySource {
  let draft: KeyChange[] = [];
  let base = store.read();
  let navigations = store.navigations();
  let search = base.search;
  let stopGuarding: (() => void) | undefined;

  function keep(changes: KeyChange[]): void {
    draft = changes;
    search = applyChanges(base, draft).search;
  }

  function read(): string {
    const before = base;
    base = store.read();
    if (navigations !== store.navigations()) {
      navigations = store.navigations();
      keep([]);
    } else if (base !== before) {
      const changed = new Set(draft.length ? changedKeys(before, base) : []);
      keep(draft.filter(({ key }) => !changed.has(key)));
    }
    return search;
  }

  // With no reader the store may not be listening, so any move of the URL counts as navigation.
  function guard(): void {
    stopGuarding ??= store.source.subscribe((event) => {
      if (event === 'flush') return;
      keep([]);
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
      const onChange = (): void => listener('change');
      const release = store.retain();
      unguard();
      store.watch(ANY_KEY, onChange);
      // A link to the same URL changes no key, and must still drop the draft.
      const stop = store.source.subscribe((event) => event === 'change' && onChange());
      return () => {
        store.unwatch(ANY_KEY, onChange);
        stop();
        release();
        if (draft.length) guard();
      };
    },
  };
}
