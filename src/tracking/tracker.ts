import type { Query } from '../query/query.js';
import type { Store } from '../store/store.js';
import type { Listener, Topic } from '../store/subscriptions.js';
import type { Lens } from './lens.js';
import { openView, stillHolds, type Read, type View } from './view.js';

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

  function onRead(reading: View, tracked: Read | false): void {
    if (reading === view && current(view.lens, fixed) === reading.proxy && tracked) watch(tracked);
  }

  function current(lens: Lens, fixedQuery?: Query): object {
    fixed = fixedQuery;
    const query = fixed ?? store.read();
    if (view?.query !== query || view.lens !== lens) {
      if (view && stillHolds(view, query, lens)) {
        view.query = query;
        view.lens = lens;
        view.target.search = query.search;
        // Another lens may find the same properties under other keys.
        view.reads.forEach(watch);
      } else view = openView(query, lens, onRead, view?.reads);
    }
    return view.proxy;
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
    current,
    subscribe(newListener) {
      const release = store.retain();
      listener = newListener;
      // The query may have changed since the render, or while an <Activity> hid the component.
      onChange();
      return () => {
        listener = undefined;
        onChange();
        release();
      };
    },
  };
}
