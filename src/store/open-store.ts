import type { QuerySource } from './source.js';
import { createStore, type Store } from './store.js';

/** A store on any public source, which is promised every option of each write. */
export const openStore = (source: QuerySource): Store =>
  createStore({
    read: () => source.read(),
    subscribe: (listener) => source.subscribe(listener),
    delay: () => source.delay?.() ?? 0,
    write: (search, { history, scroll = false, shallow = true, leaving = false }, batch) =>
      source.write(search, {
        history: history === 'push' ? history : 'replace',
        scroll,
        shallow,
        leaving,
        transitions: [...batch.values()].flatMap((write) => write.startTransition ?? []),
      }),
  });
