import { diagnose } from '../diagnostics/stream.js';
import type { Query } from '../query/query.js';
import { soon } from '../runtime/callbacks.js';
import type { Store } from '../store/store.js';
import type { Listener, Topic } from '../store/subscriptions.js';
import { relabelTarget } from './inspection.js';
import type { Lens } from './lens.js';
import { openView, type ShownView } from './proxy.js';
import { slide, spoilMutated, type Read, type View, type ViewKeeper } from './view.js';

/**
 * Keeps one reader's current view.
 *
 * While nothing that was read through the view changes, it slides to each new snapshot and keeps
 * its identity. When something does change, it stays behind, and a new view with nothing tracked
 * takes over. Whatever was memoised on the old identity then runs again, and so reads again.
 */
export class Tracker implements ViewKeeper {
  private view?: ShownView;
  // What the view shows instead of the store's query, while it hydrates.
  private fixed?: Query;
  // A value has been spoilt, so the view must be checked even against the same query.
  private needsCheck?: boolean;
  // Whether the store is calling us, in which case it is up to date.
  private isCalled?: boolean;
  readonly watched = new Set<Topic>();
  private listener?: Listener;
  private users = 0;
  private disconnect?: () => void;
  private inherited: View['inherited'];

  /** @param before The reader's tracker on another store. Unchanged values keep its identities. */
  constructor(
    readonly store: Store,
    readonly tracksAll: boolean,
    before?: Tracker,
  ) {
    this.inherited = before?.view?.reads;
  }

  /** The current view. With `fixed`, it shows that query instead of the store's. */
  current(lens: Lens, fixed?: Query): ShownView {
    this.fixed = fixed;
    // A store that calls its listeners is up to date, and thousands need not each ask its source.
    const query = fixed ?? (this.isCalled ? this.store.peek() : this.store.read());
    if (!this.slideTo(query, lens)) this.replaceView(query, lens);
    return this.view!;
  }

  /** A component that renders during the event that wrote sees those writes from then on. */
  onRender(): void {
    this.store.runningEvent()?.set(this, this.view!.query);
  }

  beforeRead(): void {
    const { store } = this;
    const event = store.runningEvent();
    this.slideTo(this.fixed ?? event?.get(this) ?? event?.get(store) ?? store.peek());
  }

  onRead(read: Read): void {
    if (import.meta.env.DEV) diagnose('read', { reader: this, name: read.name });
    this.watch(read);
    const isOutOfDate = !this.fixed && this.view!.query !== this.store.peek();
    if (isOutOfDate) soon(this.onChange);
  }

  renew(names: string[]): void {
    if (!this.view || !spoilMutated(this.view, names)) return;
    this.needsCheck = true;
    this.onChange();
  }

  /** Calls the listener when the current view may have been replaced. */
  subscribe = (listener: Listener): (() => void) => {
    this.listener = listener;
    this.disconnect ??= this.store.connect();
    this.watchReads();
    this.users++;
    return this.release;
  };

  keepAlive(): () => void {
    this.users++;
    return this.releaseEarly;
  }

  private release = (): void => {
    this.users--;
    if (this.users) return;
    this.listener = undefined;
    this.onChange();
    this.disconnect?.();
    this.disconnect = undefined;
  };

  // The last release flushes pending writes, which an insertion effect must not do.
  private releaseEarly = (): void => (this.users === 1 ? soon(this.release) : this.release());

  /** Moves the view to this query if all that was read from it is the same there. Returns whether it did. */
  private slideTo(query: Query, lens = this.view?.lens): boolean {
    const { view } = this;
    if (!view || !lens) return false;
    const isNewLens = view.lens !== lens;
    if (view.query === query && !isNewLens && !this.needsCheck) return true;
    if (!slide(view, query, lens)) return false;
    this.needsCheck = false;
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
    this.needsCheck = false;
    this.watchReads();
  }

  /** @param needed Gets the topics too. */
  private watch({ name }: Read, needed?: Topic[]): void {
    if (!this.listener) return;
    for (const topic of this.view!.lens.watch(this.view!.query, name)) {
      needed?.push(topic);
      if (this.watched.has(topic)) continue;
      this.watched.add(topic);
      this.store.watch(topic, this.onChange);
    }
  }

  private watchReads(needed?: Topic[]): void {
    for (const read of this.view?.reads.values() ?? []) this.watch(read, needed);
  }

  // Old topics are dropped here and not when a view is replaced: that can happen in a render which
  // React throws away, while the screen still shows what the old view read.
  private onChange = (): void => {
    this.isCalled = true;
    this.listener?.();
    this.isCalled = false;
    const needed: Topic[] = [];
    this.watchReads(needed);
    // Most hooks have one topic, and still need it.
    if (needed.length && this.watched.size === 1) return;
    const kept = new Set(needed);
    for (const topic of this.watched) {
      if (kept.has(topic)) continue;
      this.watched.delete(topic);
      this.store.unwatch(topic, this.onChange);
    }
  };
}
