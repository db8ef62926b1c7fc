/** A change to which keys there are, or to their order. */
export const KEY_LIST = 0;
/** A change to anything. */
export const ANY_KEY = 1;

/** A key or one of the above, which are numbers so that two bundled copies agree on them. */
export type Topic = string | typeof KEY_LIST | typeof ANY_KEY;

export type Listener = () => void;

/** An index from topic to listeners, so that a change costs nothing for those who do not care. */
export interface Subscriptions {
  watch(topic: Topic, listener: Listener): void;
  unwatch(topic: Topic, listener: Listener): void;
  /** Notes that a topic changed. Its listeners are called at `notify`, or else in a microtask. */
  mark(topic: Topic): void;
  notify(): void;
}

export function createSubscriptions(): Subscriptions {
  const index = new Map<Topic, Set<Listener>>();
  const due = new Set<Listener>();

  function notify(): void {
    for (const listener of due) {
      due.delete(listener);
      listener();
    }
  }

  return {
    watch(topic, listener) {
      index.set(topic, (index.get(topic) ?? new Set<Listener>()).add(listener));
    },
    unwatch(topic, listener) {
      const listeners = index.get(topic);
      if (listeners?.delete(listener) && !listeners.size) index.delete(topic);
    },
    mark(topic) {
      index.get(topic)?.forEach((listener) => {
        if (!due.size) void Promise.resolve().then(notify);
        due.add(listener);
      });
    },
    notify,
  };
}
