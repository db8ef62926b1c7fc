import { soon } from '../runtime/callbacks.js';

/** A change to which keys there are, or to their order. */
export const KEY_LIST = 0;
/** A change to anything. */
export const ANY_KEY = 1;

/** A key or one of the above, which are numbers so that two bundled copies agree on them. */
export type Topic = string | typeof KEY_LIST | typeof ANY_KEY;

export type Listener = () => void;

/** The listeners of each topic, so that a change costs nothing for those who do not care. */
export interface Listeners {
  watch(topic: Topic, listener: Listener): void;
  unwatch(topic: Topic, listener: Listener): void;
  /**
   * Finds who watches these topics. They are called at `notify`, or else in a microtask, because Next
   * calls history inside an insertion effect, where React forbids updates.
   */
  mark(topics: Topic[]): void;
}

const marked = new Set<Listener>();

export function notify(): void {
  for (const listener of marked) {
    marked.delete(listener);
    listener();
  }
}

export function createListeners(): Listeners {
  const index = new Map<Topic, Set<Listener>>();
  return {
    watch(topic, listener) {
      if (!index.has(topic)) index.set(topic, new Set());
      index.get(topic)!.add(listener);
    },
    unwatch(topic, listener) {
      const listeners = index.get(topic);
      listeners?.delete(listener);
      if (!listeners?.size) index.delete(topic);
    },
    mark(topics) {
      for (const topic of topics) index.get(topic)?.forEach((listener) => marked.add(listener));
      soon(notify);
    },
  };
}
