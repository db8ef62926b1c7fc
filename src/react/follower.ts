import { diagnose } from '../diagnostics/stream.js';
import type { Query } from '../query/query.js';
import { soon } from '../runtime/callbacks.js';
import type { Store } from '../store/store.js';
import type { Topic } from '../store/subscriptions.js';
import type { Lens } from '../tracking/lens.js';
import type { ShownView } from '../tracking/proxy.js';
import { holdsAll, slide, spoilMutated } from '../tracking/view.js';
import type { Read, View, ViewKeeper } from '../tracking/view.js';
import { isRendering } from './is-rendering.js';

/** Gives each render of React a query of its own, and tells its followers when to render. */
export interface Feed {
  readonly store: Store;
  /** The query of the render that React has committed. */
  committed(): Query;
  /** A follower is on screen, until the returned function is called. */
  join(follower: Follower): () => void;
  /** A follower's effects have run, until the returned function is called. */
  connect(): () => void;
  /** A follower on screen may read more than it did. */
  onNewReads?(): void;
}

/**
 * Runs one follower's update, as in a transition. The transitions of one event are rendered together,
 * and React warns of one that updates many components.
 */
export type Schedule = (update: () => void) => void;

/** Makes the views of a follower, and the objects that its component gets for them. */
export interface Presenter {
  readonly tracksAll?: boolean;
  open(query: Query, lens: Lens, inherited: View['inherited']): ShownView;
  /** The view has moved to another query, in which all that was read from it is the same. */
  onSlide?(view: ShownView): void;
}

let wakes = 0;

/**
 * Keeps the views of a reader that gets its query from a feed. A `Tracker` has one view, of the
 * newest query. This has the view on screen and also a draft, as React may be preparing the next
 * screen in a transition while it goes on rendering the current one.
 */
export class Follower implements ViewKeeper {
  /** What the view on screen has read, for the devtools. */
  readonly watched = new Set<Topic>();
  /** Whether a write reaches the reader in the writer's transition, and not at once. */
  joinsTransitions = false;
  readonly tracksAll: boolean;
  onScreen?: ShownView;
  // Goes up each time that the reader must render at once.
  private version = 0;
  // The state of the reader's component is the number of the last `wake` that a render includes.
  private state?: { woken: number; set(woken: number): void };
  private lastWake = 0;
  private wokenFor?: string;
  // The reader has mutated a value and set its key, so even the same query must be checked.
  private isSpoilt = false;
  // A render that lacks this `wake` also lacks the write that caused it, and keeps the view on screen.
  private heldUntil = 0;
  private watchedIn?: { view: View; lens: Lens };
  private draft?: ShownView;
  // Where the view on screen was, before a render that is not yet committed moved it.
  private movedFrom?: Query;
  private listener?: () => void;
  readonly store: Store;

  /** @param before The reader's follower on another feed, until this one is committed. */
  constructor(
    readonly feed: Feed,
    readonly presenter: Presenter,
    public before?: Follower,
  ) {
    this.store = feed.store;
    this.tracksAll = !!presenter.tracksAll;
  }

  /** The view for a render. It is one that the reader has already, if that reads the same. */
  viewAt(query: Query, lens: Lens, woken: number): ShownView {
    if (woken < this.heldUntil) query = this.onScreen!.query;
    this.movedFrom ??= this.onScreen?.query;
    const { onScreen, draft } = this;
    if (onScreen && this.slide(onScreen, query, lens)) return onScreen;
    if (draft && this.slide(draft, query, lens)) return draft;
    this.draft = this.presenter.open(query, lens, (this.onScreen ?? this.before?.onScreen)?.reads);
    this.draft.owner = this;
    return this.draft;
  }

  onCommit(view: ShownView, woken: number, set: (woken: number) => void): void {
    this.state = { woken, set };
    this.movedFrom = undefined;
    this.before = undefined;
    if (view !== this.onScreen) {
      this.isSpoilt = false;
      if (this.onScreen) this.onScreen.owner = undefined;
      this.onScreen = view;
    }
    if (this.watchedIn?.view !== view || this.watchedIn.lens !== view.lens) {
      this.watchedIn = { view, lens: view.lens };
      this.watched.clear();
      view.reads.forEach((read) => this.watch(read));
    }
    if (view === this.draft) this.draft = undefined;
    // A write may have come while React was rendering.
    this.catchUpSoon();
  }

  /** Whether the reader would show something else for this query. */
  differsIn(query: Query): boolean {
    const view = this.onScreen!;
    return view.query !== query && !holdsAll(view, query, view.lens);
  }

  /** Whether a `wake` has yet to reach the screen. */
  isAwake(): boolean {
    return this.state!.woken < this.lastWake;
  }

  /**
   * Has React render the reader, if this query concerns it. One that is awake
   * may yet commit an earlier query, so what is on screen does not tell.
   */
  wakeFor(query: Query, schedule: Schedule): void {
    const isNeeded = this.isAwake() ? this.wokenFor !== query.search : this.differsIn(query);
    if (!isNeeded) return;
    this.wokenFor = query.search;
    schedule(() => this.wake());
  }

  renew(names: string[]): void {
    if (!this.onScreen || !spoilMutated(this.onScreen, names)) return;
    this.isSpoilt = true;
    this.renderNow();
  }

  /** A write has changed something that the reader shows. */
  onWrite(): void {
    if (!this.joinsTransitions) return this.renderNow();
    this.wake();
    this.heldUntil = wakes;
  }

  /** Brings the reader to the feed's committed query, by a render only if it must. */
  catchUp = (): void => {
    const view = this.onScreen;
    if (!view || this.state!.woken < this.heldUntil) return;
    this.movedFrom = undefined;
    if (!this.slide(view, this.feed.committed(), view.lens)) this.renderNow();
  };

  getVersion = (): number => this.version;

  subscribe = (listener: () => void): (() => void) => {
    // It stays after the end, as `<Activity>` must still render what it hides.
    this.listener = listener;
    const disconnect = this.feed.connect();
    this.catchUp();
    return disconnect;
  };

  /** An event handler reads what is on screen, even while React prepares the next. */
  beforeRead(): void {
    const { onScreen: view, movedFrom } = this;
    if (movedFrom && !isRendering()) this.slide(view!, movedFrom, view!.lens);
  }

  onRead(read: Read): void {
    if (import.meta.env.DEV) diagnose('read', { reader: this, name: read.name });
    this.watch(read);
    if (!isRendering() || !this.draft) this.catchUpSoon();
  }

  private wake(): void {
    wakes++;
    this.lastWake = wakes;
    this.state!.set(wakes);
  }

  private renderNow(): void {
    this.version++;
    this.listener?.();
  }

  private catchUpSoon(): void {
    this.feed.onNewReads?.();
    if (this.onScreen && this.onScreen.query !== this.feed.committed()) soon(this.catchUp);
  }

  private watch({ name }: Read): void {
    const view = this.onScreen;
    view?.lens.watch(view.query, name).forEach((topic) => this.watched.add(topic));
  }

  private slide(view: ShownView, query: Query, lens: Lens): boolean {
    if (view.query === query && view.lens === lens && !this.isSpoilt) return true;
    if (!slide(view, query, lens)) return false;
    this.presenter.onSlide?.(view);
    return true;
  }
}
