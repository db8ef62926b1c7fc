import type { Query } from '../query/query.js';
import type { Store } from '../store/store.js';
import type { Listener, Topic } from '../store/subscriptions.js';
import type { Lens } from './lens.js';
import { openView, stillHolds, type View, type ViewOwner } from './view.js';

/**
 * Keeps one reader's current view.
 *
 * While nothing that was read through the view changes, it slides to each new snapshot and keeps
 * its identity. When something does change, it freezes, and a new view with nothing tracked takes
 * over. Whatever was memoised on the old identity then runs again, and so reads again.
 */
export interface Tracker {
  /** The current view's Proxy. With `fixed`, it shows that query instead of the store's. */
  current(store: Store, lens: Lens, fixed?: Query): object;
  /** Calls the listener when the current view may have been replaced. */
  subscribe(store: Store, listener: Listener): () => void;
}

export function createTracker(): Tracker {
  let view: View | undefined;
  // The store that the view follows. It follows none while it shows a server's query.
  let followed: Store | undefined;
  let subscription: { store: Store; listener: Listener } | undefined;
  const watched = new Set<Topic>();

  const owner: ViewOwner = {
    catchUp(reading) {
      if (reading === view && followed) moveTo(followed.read(), view.lens);
    },
    watch(reading, name) {
      if (reading !== view || !subscription) return;
      for (const topic of view.lens.topics(name)) {
        watched.add(topic);
        subscription.store.watch(topic, onChange);
      }
    },
  };

  function watchReads(): void {
    if (!view || !subscription) return;
    for (const name of [...view.values.keys(), ...(view.presence ?? [])]) owner.watch(view, name);
    if (view.isListed) owner.watch(view);
  }

  function unwatchAll(): void {
    for (const topic of watched) subscription?.store.unwatch(topic, onChange);
    watched.clear();
  }

  function moveTo(query: Query, lens: Lens): View {
    if (view?.query === query && view.lens === lens) return view;
    if (!view || !stillHolds(view, query, lens)) {
      return (view = openView(owner, query, lens, view?.values));
    }
    const hasNewLens = view.lens !== lens;
    view.query = query;
    view.lens = lens;
    view.target.search = query.search;
    if (hasNewLens) watchReads();
    return view;
  }

  // Old topics are dropped here and not when a view freezes: that can happen in a render which
  // React throws away, while the screen still shows what the frozen view read.
  function onChange(): void {
    subscription?.listener();
    unwatchAll();
    watchReads();
  }

  return {
    current(store, lens, fixed) {
      followed = fixed ? undefined : store;
      return moveTo(fixed ?? store.read(), lens).proxy;
    },
    subscribe(store, listener) {
      const release = store.retain();
      subscription = { store, listener };
      // The query may have changed since the render, or while an <Activity> hid the component.
      onChange();
      return () => {
        unwatchAll();
        subscription = undefined;
        release();
      };
    },
  };
}
