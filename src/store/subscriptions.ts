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
export type Index = Map<Topic, Set<Listener>>;

const due = new Set<Listener>();

export function watch(index: Index, topic: Topic, listener: Listener): void {
  index.set(topic, (index.get(topic) ?? new Set<Listener>()).add(listener));
}

export function unwatch(index: Index, topic: Topic, listener: Listener): void {
  const listeners = index.get(topic);
  if (listeners?.delete(listener) && !listeners.size) index.delete(topic);
}

/**
 * Finds who cares about a change. They are called at `notify`, or else in a microtask.
 *
 * @param keys The only keys that can have changed, where that is known.
 */
export function mark(index: Index, before: Query, after: Query, keys?: Iterable<string>): void {
  const changed = changedKeys(before, after, keys);
  // Typed readers watch all spellings of a key as one topic.
  const topics: Topic[] = [...changed, ...changed.map(foldKey), ANY_KEY];
  if (before.given !== after.given) {
    topics.push(...(before.given?.keys() ?? []), ...(after.given?.keys() ?? []));
  }
  if (index.has(KEY_LIST) && !sameList(keysOf(before), keysOf(after))) topics.push(KEY_LIST);
  topics.forEach((topic) => index.get(topic)?.forEach((listener) => due.add(listener)));
  void Promise.resolve().then(notify);
}

export function notify(): void {
  due.forEach((listener) => {
    due.delete(listener);
    listener();
  });
}
