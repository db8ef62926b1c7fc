import { hasMode } from '../query/mode.js';
import type { Query } from '../query/query.js';
import type { Store } from '../store/store.js';
import { unwatch, watch, type Listener, type Topic } from '../store/subscriptions.js';
import type { Lens } from './lens.js';
import { holdsIn, proxyOf, type Read, type View } from './view.js';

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
  let proxy: object;
  let fixed: Query | undefined;
  let listener: Listener | undefined;

  function watchRead({ name }: Read): void {
    if (!listener) return;
    view!.lens.topics(name).forEach((topic) => {
      watched.add(topic);
      watch(store.index, topic, onChange);
    });
  }

  function moveTo(query: Query, lens: Lens): object {
    if (view?.query === query && view.lens === lens) return proxy;
    if (view && holdsIn(view, query, lens)) {
      view.query = query;
      view.lens = lens;
      // Another lens may find the same properties under other keys.
      view.reads.forEach(watchRead);
    } else {
      view = { query, lens, reads: new Map(), inherited: view?.reads, onRead };
      proxy = proxyOf(view);
    }
    if (hasMode && process.env.NODE_ENV !== 'production') view.search = query.search;
    return proxy;
  }

  function onRead(reading: View, tracked: Read | false): void {
    if (reading === view) moveTo(fixed ?? store.peek(), view.lens);
    if (reading === view && tracked) watchRead(tracked);
  }

  // Old topics are dropped here and not when a view freezes: that can happen in a render which
  // React throws away, while the screen still shows what the frozen view read.
  function onChange(): void {
    listener?.();
    watched.forEach((topic) => unwatch(store.index, topic, onChange));
    watched.clear();
    view?.reads.forEach(watchRead);
  }

  return {
    current: (lens, query) => moveTo((fixed = query) ?? store.read(), lens),
    subscribe(newListener) {
      const release = store.retain();
      listener = newListener;
      view?.reads.forEach(watchRead);
      return () => {
        listener = undefined;
        onChange();
        release();
      };
    },
  };
}
