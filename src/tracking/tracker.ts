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
export class Tracker {
  private view?: View;
  private fixed?: Query;
  private listener?: Listener;
  private watched: Topic[] = [];

  constructor(private store: Store) {}

  /** The current view's Proxy. With `fixed`, it shows that query instead of the store's. */
  current(lens: Lens, fixed?: Query): object {
    this.fixed = fixed;
    return this.moveTo(fixed ?? this.store.read(), lens).proxy;
  }

  /** Calls the listener when the current view may have been replaced. */
  subscribe = (listener: Listener): (() => void) => {
    const release = this.store.retain();
    this.listener = listener;
    this.watchReads();
    return () => {
      this.listener = undefined;
      this.onChange();
      release();
    };
  };

  /** Called before each answer of a view, to bring it up to date and to watch a tracked read. */
  onRead(view: View, tracked: Read | false): void {
    if (view !== this.view) return;
    if (this.moveTo(this.fixed ?? this.store.peek(), view.lens) === view && tracked)
      this.watch(tracked);
  }

  private moveTo(query: Query, lens: Lens): View {
    const { view } = this;
    if (view?.query === query && view.lens === lens) return view;
    if (!view?.slide(query, lens)) return (this.view = new View(query, lens, this, view?.reads));
    // Another lens may find the same properties under other keys.
    this.watchReads();
    return view;
  }

  private watch(read: Read): void {
    if (!this.listener) return;
    for (const topic of this.view!.lens.topics(read.name)) {
      if (this.store.watch(topic, this.onChange)) this.watched.push(topic);
    }
  }

  private watchReads(): void {
    this.view?.reads.forEach(this.watch, this);
  }

  // Old topics are dropped here and not when a view freezes: that can happen in a render which
  // React throws away, while the screen still shows what the frozen view read.
  private onChange = (): void => {
    this.listener?.();
    for (const topic of this.watched.splice(0)) this.store.unwatch(topic, this.onChange);
    this.watchReads();
  };
}
