import { changedKeys, keysOf, sameList, type Query } from '../query/query.js';
import { foldKey } from '../query/spelling.js';

/** A change to which keys there are, or to their order. */
export const KEY_LIST = 0;
/** A change to anything. */
export const ANY_KEY = 1;

/** A key or one of the above, which are numbers so that two bundled copies agree on them. */
export type Topic = string | typeof KEY_LIST | typeof ANY_KEY;

export type Listener = () => void;

/** The listeners of each topic, so that a change costs nothing for those who do not care. */
export interface Subscriptions {
  watch(topic: Topic, listener: Listener): void;
  unwatch(topic: Topic, listener: Listener): void;
  /**
   * Finds who cares about a change. They are called at `notify`, or else in a microtask.
   *
   * @param keys The only keys that can have changed, where that is known.
   */
  mark(before: Query, after: Query, keys?: Iterable<string>): void;
}

const marked = new Set<Listener>();

export function notify(): void {
  for (const listener of marked) {
    marked.delete(listener);
    listener();
  }
}

export function createSubscriptions(): Subscriptions {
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
    mark(before, after, keys) {
      const changed = changedKeys(before, after, keys);
      // Typed readers watch all spellings of a key as one topic.
      const topics: Topic[] = [...changed, ...changed.map(foldKey), ANY_KEY];
      if (before.given !== after.given) {
        topics.push(...(before.given?.keys() ?? []), ...(after.given?.keys() ?? []));
      }
      if (index.has(KEY_LIST) && !sameList(keysOf(before), keysOf(after))) topics.push(KEY_LIST);
      for (const topic of topics) index.get(topic)?.forEach((listener) => marked.add(listener));
      void Promise.resolve().then(notify);
    },
  };
}
