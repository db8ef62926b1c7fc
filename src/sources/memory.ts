import type { QuerySource } from '../store/source.js';
import { createEvents } from './events.js';

/** A source with a history of its own, which its owner can navigate. */
export interface MemorySource extends QuerySource {
  /** Goes to a new entry with this query, as a link would. */
  push(search: string): void;
  /** Replaces the current entry's query. */
  replace(search: string): void;
  /** Goes back, for a negative number, or forward. */
  go(delta: number): void;
}

// Like a browser, it forgets the oldest entries.
const MAX_ENTRIES = 100;

/**
 * Keeps a query in memory, for an embedded widget, a story or a native app.
 *
 * @example
 * <QueryProvider source={memorySource('?page=2')}>…</QueryProvider>
 */
export function memorySource(initial = ''): MemorySource {
  const { subscribe, emit } = createEvents();
  let entries = [initial];
  let index = 0;

  function write(search: string, isPush: boolean): void {
    if (isPush) {
      entries = [...entries.slice(0, index + 1), search].slice(-MAX_ENTRIES);
      index = entries.length - 1;
      emit('discard');
    }
    entries[index] = search;
    emit('change');
  }

  return {
    serverSearch: initial,
    read: () => entries[index]!,
    write: (search, { history }) => write(search, history === 'push'),
    subscribe,
    push(search) {
      emit('leave');
      write(search, true);
    },
    replace: (search) => write(search, false),
    go(delta) {
      if (!delta || entries[index + delta] === undefined) return;
      index += delta;
      emit('discard', 'change');
    },
  };
}
