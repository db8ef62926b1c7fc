import { diagnose } from '../diagnostics/stream.js';
import type { Query } from '../query/query.js';
import { soon } from '../runtime/callbacks.js';
import type { Store } from '../store/store.js';
import type { Listener, Topic } from '../store/listeners.js';
import type { Lens } from './lens.js';
import type { ShownView } from './proxy.js';
import { holdsAll, type Read, type ViewOwner } from './view.js';

/**
 * A state update by which a subscription renders its component. A render sees the last one that it
 * includes.
 */
export interface StateUpdate {
  /** Higher for each later one. It is 0 before the first. */
  readonly id: number;
  /** The query that it was sent for. */
  readonly query?: Query;
}

/** What one render of a hook has. */
export interface Render {
  update: StateUpdate;
  /** The query that this render must show, if not the newest: the server's, or one of a transition. */
  query: Query | undefined;
  isHydrating?: boolean;
}

/** One page of an adapter. All its pages share the set. */
export interface ShownPage {
  subscriptions: Set<Subscription>;
}

/** Sets the state of the hook's component, which has the last update among its fields. */
export type SetState = (next: <State extends StateUpdate>(state: State) => State) => void;

/**
 * Keeps one hook's views, and watches the store for what was read through them. A `Tracker` brings
 * them to React at once, and a `Follower` in a render that React schedules.
 *
 * Both live in the same way. React unsubscribes when `<Activity>` hides the component, and does not
 * subscribe while it has never been shown. So this works for as long as its component is
 * either subscribed or mounted.
 */
export abstract class Subscription implements ViewOwner {
  readonly watched = new Set<Topic>();
  /** The view whose reads are watched. */
  protected view?: ShownView;
  /** Renders the component. It is taken away when another subscription of the same hook is committed. */
  setState?: SetState;
  /** Under an adapter, the page of its last commit. While it runs, it is in that page's `subscriptions`. */
  page?: ShownPage;
  /**
   * The listener of `useSyncExternalStore`. It works even after unsubscribing, and always
   * synchronously.
   */
  private listener?: Listener;
  private isSubscribed = false;
  private isMounted = false;
  /**
   * Stands in for `listener` in an `<Activity>` that has never been shown, where React has not
   * subscribed.
   */
  private standIn?: Listener;
  private leave?: () => void;

  /** @param origin Where its query comes from. A hook that gets another needs another subscription. */
  constructor(
    readonly origin: object,
    readonly store: Store,
    readonly tracksAll: boolean,
  ) {}

  /** For `useSyncExternalStore`: a value that changes when the component must render at once. */
  abstract snapshot(lens: Lens, query: Query | undefined): unknown;
  /** The view for a render, which has taken a snapshot. */
  abstract viewFor(lens: Lens, render: Render): ShownView;
  /** Gives the reader new values for those of these properties that it has mutated. */
  abstract renew(names: string[]): void;
  abstract beforeRead(): void;
  /** Starts to follow the origin, until the returned function is called. */
  protected abstract join(): () => void;
  /** Something that is watched may have changed. */
  protected abstract check(): void;

  onCommit?(view: ShownView, render: Render): void;

  onRead(read: Read): void {
    if (import.meta.env.DEV) diagnose('read', { reader: this, name: read.name });
    this.watch(read);
  }

  /** Whether the reader would show something else for this query. */
  differsIn(query: Query): boolean {
    const view = this.view!;
    try {
      return view.query !== query && !holdsAll(view, query, view.lens);
    } catch {
      // The render throws it again, for the component's boundary and not for whoever wrote.
      return true;
    }
  }

  /** Forces a re-render, which then sees this update. */
  forceUpdate(update?: StateUpdate): void {
    this.setState?.((state) => ({ ...state, ...update }));
  }

  subscribe = (listener: Listener): (() => void) => {
    this.listener = listener;
    this.standIn = undefined;
    this.isSubscribed = true;
    this.start();
    return this.unsubscribe;
  };

  /**
   * Keeps working until the returned function is called. This is for an insertion effect, which
   * must not cause an update, so it starts and stops in a microtask.
   */
  mount(standIn: Listener): () => void {
    this.isMounted = true;
    if (!this.listener) this.standIn = standIn;
    if (!this.leave) soon(() => this.isMounted && this.start());
    return this.unmount;
  }

  private unsubscribe = (): void => {
    this.isSubscribed = false;
    this.stopIfGone();
  };

  private unmount = (): void => {
    this.isMounted = false;
    if (!this.isSubscribed) soon(() => this.stopIfGone());
  };

  protected isJoined(): boolean {
    return !!this.leave;
  }

  private start(): void {
    if (this.leave) return;
    this.leave = this.join();
    this.page?.subscriptions.add(this);
    this.watchReads();
    this.onStart();
  }

  /** The query may have changed since the first render. */
  protected onStart(): void {
    if (!this.isSubscribed) this.tell();
  }

  private stopIfGone(): void {
    const { leave } = this;
    if (!leave || this.isSubscribed || this.isMounted) return;
    this.leave = undefined;
    this.page?.subscriptions.delete(this);
    this.watchOnlyReads();
    leave();
  }

  /** Has React take another snapshot. */
  protected tell(): void {
    if (this.setState) (this.listener ?? this.standIn)?.();
  }

  /** What a first read gets. During an event that has written, that is the query from before. */
  protected queryOfEvent(): Query {
    const { store } = this;
    const event = store.runningEvent();
    return event?.get(this) ?? event?.get(store) ?? store.peek();
  }

  // Old topics are dropped here and not when a view is replaced: that can happen in a render which
  // React throws away, while the screen still shows what the old view read.
  protected onChange = (): void => {
    if (!this.leave) return;
    this.check();
    this.watchOnlyReads();
  };

  /** @param needed Gets the topics too. */
  private watch({ name }: Read, needed?: Topic[]): void {
    if (!this.leave) return;
    for (const topic of this.view!.lens.watch(this.view!.query, name)) {
      needed?.push(topic);
      if (this.watched.has(topic)) continue;
      this.watched.add(topic);
      this.store.watch(topic, this.onChange);
    }
  }

  protected watchReads(needed?: Topic[]): void {
    for (const read of this.view?.reads.values() ?? []) this.watch(read, needed);
  }

  protected watchOnlyReads(): void {
    const needed: Topic[] = [];
    this.watchReads(needed);
    // A short cut for most hooks: they watch one topic, and it is among those needed.
    if (needed.length && this.watched.size === 1) return;
    const kept = new Set(needed);
    for (const topic of this.watched) {
      if (kept.has(topic)) continue;
      this.watched.delete(topic);
      this.store.unwatch(topic, this.onChange);
    }
  }

  /** What the reader's last view gave out, for a subscription that takes over from this one. */
  handOver(): ShownView['inherited'] {
    if (!this.view) return undefined;
    // Or else each page's view would keep that of the page before alive.
    this.view.inherited = undefined;
    return this.view.reads;
  }
}
