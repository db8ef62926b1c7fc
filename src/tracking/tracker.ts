import type { Query } from '../query/query.js';
import type { Store } from '../store/store.js';
import type { Listener, Topic } from '../store/subscriptions.js';
import type { Lens } from './lens.js';
import { View, type Read } from './view.js';

/**
 * Keeps one reader's current view.
 *
 * While nothing that was read through the view changes, it slides to each new snapshot and keeps
 * its identity. When something does change, it freezes, and a new view with nothing tracked takes
 * over. Whatever was memoised on the old identity then runs again, and so reads again.
 */
export interface Tracker {
  /** The current view's Proxy. With `fixed`, it shows that query instead of the store's. */
  current(lens: Lens, fixed?: Query): object;
  /** Calls the listener when the current view may have been replaced. */
  subscribe(listener: Listener): () => void;
}

export function createTracker(store: Store): Tracker {
  const watched = new Set<Topic>();
  let view: View | undefined;
  let fixed: Query | undefined;
  let listener: Listener | undefined;

  function watch({ name }: Read): void {
    if (!listener) return;
    for (const topic of view!.lens.topics(name)) {
      watched.add(topic);
      store.watch(topic, onChange);
    }
  }

  function moveTo(query: Query, lens: Lens): View {
    if (view?.query === query && view.lens === lens) return view;
    if (!view?.slide(query, lens)) return (view = new View(query, lens, onRead, view?.reads));
    // Another lens may find the same properties under other keys.
    view.reads.forEach(watch);
    return view;
  }

  function onRead(reading: View, tracked: Read | false): void {
    if (reading !== view) return;
    if (moveTo(fixed ?? store.peek(), view.lens) === reading && tracked) watch(tracked);
  }

  // Old topics are dropped here and not when a view freezes: that can happen in a render which
  // React throws away, while the screen still shows what the frozen view read.
  function onChange(): void {
    listener?.();
    for (const topic of watched) store.unwatch(topic, onChange);
    watched.clear();
    view?.reads.forEach(watch);
  }

  return {
    current: (lens, query) => moveTo((fixed = query) ?? store.read(), lens).proxy,
    subscribe(newListener) {
      const release = store.retain();
      listener = newListener;
      view?.reads.forEach(watch);
      return () => {
        listener = undefined;
        onChange();
        release();
      };
    },
  };
}
