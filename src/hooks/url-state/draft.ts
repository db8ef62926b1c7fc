import {
  applyChanges,
  changedKeys,
  changesBetween,
  filterMap,
  parseQuery,
} from '../../query/query.js';
import type { Changes } from '../../query/query.js';
import { addTo, all } from '../../runtime/callbacks.js';
import { follow } from '../../store/follow.js';
import type { QuerySource } from '../../store/source.js';
import type { Observer, Step, Store } from '../../store/store.js';

/**
 * A source that shows a store's query with a draft on top, and writes only to the draft.
 * Navigation drops the draft, and a key that changes underneath drops its part.
 */
export function draftSource(store: Store): QuerySource {
  let draft: Changes = new Map();
  let base = store.read();
  let search = base.search;
  let stopGuarding: (() => void) | undefined;

  function keep(changes: Changes = new Map()): void {
    draft = changes;
    search = applyChanges(base, draft).search;
  }

  store.observers.add(({ cause }) => {
    if (cause === 'arrival') keep();
  });

  function read(): string {
    const before = base;
    base = store.read();
    if (base !== before) {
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
      function onStep({ cause }: Step): void {
        if (cause === 'arrival') listener('discard');
      }
      unguard();
      const stop = all(
        addTo<Observer>(store.observers, onStep),
        follow(store, () => listener('change')),
      );
      return () => {
        stop();
        if (draft.size) guard();
      };
    },
  };
}
