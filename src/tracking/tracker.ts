import type { Query } from '../query/query.js';
import { soon } from '../runtime/callbacks.js';
import type { Store } from '../store/store.js';
import { relabelTarget } from './inspection.js';
import { Subscription } from './subscription.js';
import type { Lens } from './lens.js';
import { openView, type ShownView } from './proxy.js';
import { isAt, slide, markMutatedAsDirty, type Read, type View } from './view.js';

/**
 * Keeps one reader's view of the newest query. React renders its changes synchronously, so every
 * commit has one value for a key.
 *
 * While nothing that was read through the view changes, it slides to each new snapshot and keeps
 * its identity. When something does change, it stays behind, and a new view with nothing tracked
 * takes over. Whatever was memoised on the old identity then runs again, and so reads again.
 */
export class Tracker extends Subscription {
  // What the view shows instead of the store's query, for a render that has one of its own.
  private fixed?: Query;
  // True while the store is notifying this tracker. The store's snapshot is then known to be
  // current.
  private isCalled?: boolean;

  /** @param inherited From the reader's subscription on another store. Unchanged values keep their identity. */
  constructor(
    store: Store,
    tracksAll: boolean,
    private inherited: View['inherited'],
  ) {
    super(store, store, tracksAll);
  }

  snapshot(lens: Lens, fixed: Query | undefined): ShownView {
    this.fixed = fixed;
    // A store that calls its listeners is up to date, and thousands need not each ask its source.
    const query = fixed ?? (this.isCalled ? this.store.peek() : this.store.read());
    if (!this.slideTo(query, lens)) this.replaceView(query, lens);
    return this.view!;
  }

  viewFor(): ShownView {
    // A component that renders during the event that wrote sees those writes from then on.
    this.store.runningEvent()?.set(this, this.view!.query);
    return this.view!;
  }

  beforeRead(): void {
    this.slideTo(this.fixed ?? this.queryOfEvent());
  }

  override onRead(read: Read): void {
    super.onRead(read);
    const isOutOfDate = !this.fixed && this.view!.query !== this.store.peek();
    if (isOutOfDate) soon(this.onChange);
  }

  renew(names: string[]): void {
    if (this.view && markMutatedAsDirty(this.view, names)) this.onChange();
  }

  protected join(): () => void {
    return this.store.connect();
  }

  protected check(): void {
    this.isCalled = true;
    this.tell();
    this.isCalled = false;
  }

  /** Moves the view to this query if all that was read from it is the same there. Returns whether it did. */
  private slideTo(query: Query, lens = this.view?.lens): boolean {
    const { view } = this;
    if (!view || !lens) return false;
    if (isAt(view, query, lens)) return true;
    const isNewLens = view.lens !== lens;
    if (!slide(view, query, lens)) return false;
    // Another lens may find the same properties under other keys.
    if (isNewLens) this.watchReads();
    if (import.meta.env.DEV) relabelTarget(view);
    return true;
  }

  private replaceView(query: Query, lens: Lens): void {
    const old = this.view;
    if (old) {
      // The rest of the running event still reads from it.
      if (this.store.runningEvent()) this.beforeRead();
      old.owner = undefined;
    }
    this.view = openView(query, lens, old?.reads ?? this.inherited, this.tracksAll);
    this.view.owner = this;
    this.inherited = undefined;
    this.watchReads();
  }
}
