import type { Store } from './store.js';
import { ANY_KEY, type Listener, type Topic } from './listeners.js';

/** Keeps a store connected, and calls the listener for these topics, until the result is called. */
export function follow(store: Store, listener: Listener, topics: Topic[] = [ANY_KEY]): () => void {
  const disconnect = store.connect();
  for (const topic of topics) store.watch(topic, listener);
  return () => {
    for (const topic of topics) store.unwatch(topic, listener);
    disconnect();
  };
}
