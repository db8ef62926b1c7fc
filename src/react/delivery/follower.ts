import { changedKeys, type Query } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { soon } from '../../runtime/callbacks.js';
import { foldKey } from '../../schema/keys/spelling.js';
import type { Store } from '../../store/store.js';
import { ANY_KEY, KEY_LIST } from '../../store/listeners.js';
import { Subscription, type Render } from '../../tracking/subscription.js';
import type { Lens } from '../../tracking/lens.js';
import { openView, type ShownView } from '../../tracking/proxy.js';
import { isAt, slide, markMutatedAsDirty, type Read, type View } from '../../tracking/view.js';
import { IDLE, lacksWrite, nextPhase, updateFor } from './follower-phase.js';
import { isRendering } from '../internals/is-rendering.js';

/** Gives each render of React a query of its own, and tells its followers when to render. */
export interface Feed {
  readonly store: Store;
  /** The query that the screen should show now. */
  committed(): Query;
  /** A follower is mounted, until the returned function is called. */
  join(follower: Follower): () => void;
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
  open(query: Query, lens: Lens, inherited: View['inherited'], tracksAll: boolean): ShownView;
  /** The view has moved to another query, in which all that was read from it is the same. */
  onSlide?(view: ShownView): void;
}

export interface FollowerOptions {
  tracksAll: boolean;
  /** From the reader's subscription on another feed. Unchanged values keep their identity. */
  inherited: View['inherited'];
  /** How a change of the feed's committed query reaches React. Without it, that is synchronous. */
  schedule?: Schedule;
  presenter?: Presenter;
}

/** Whether a change to one of these keys may concern a reader. It runs none of the app's code. */
export const watchesAny = ({ watched }: Subscription, keys: string[]): boolean =>
  keys.some((key) =>
    ([ANY_KEY, KEY_LIST, key, foldKey(key)] as const).some((it) => watched.has(it)),
  );

let queryCount = 0;

const numberOf = /* @__PURE__ */ cached<Query, number>(() => {
  queryCount++;
  return queryCount;
});

/** The render that is on screen. */
interface Committed extends Render {
  /** The last query that a committed render was given. */
  query: Query | undefined;
  /** How many renders had been forced by then. */
  forcedRenders: number;
}

/** What renders have done that React has yet to commit, and may throw away. */
interface WorkInProgress {
  /** The view that they made, if the one on screen would not do. */
  view?: ShownView;
  /** The query that the view on screen had before they moved it. */
  viewWasAt: Query | undefined;
}

/**
 * The subscription of a hook that gets its query from a feed, and renders by a state update. `view` is
 * the one on screen. React may be preparing the next screen, with another, while it shows this one.
 */
export class Follower extends Subscription {
  /** Whether a state update is pending. */
  private phase = IDLE;
  private committed?: Committed;
  private inProgress?: WorkInProgress;
  /** Goes up each time that the component must render synchronously. */
  private forcedRenders = 0;

  constructor(
    private readonly feed: Feed,
    private readonly options: FollowerOptions,
  ) {
    super(feed, feed.store, options.tracksAll);
  }

  // Rendering.

  /**
   * It differs for each query, so that React keeps a render for a new one. React 19 may leave out
   * an update that was sent while Suspense hid the reader, and drops a render in which no state changed.
   */
  snapshot(_: Lens, query = this.committed?.query): string {
    return `${this.forcedRenders} ${query && numberOf(query)}`;
  }

  /** Reuses a view if all that was read from it is the same, and else makes one. */
  viewFor(lens: Lens, render: Render): ShownView {
    const { view, options } = this;
    const query = this.queryFor(render);
    this.store.runningEvent()?.set(this, query);
    this.inProgress ??= { viewWasAt: view?.query };
    for (const known of [view, this.inProgress.view]) {
      if (known && this.slide(known, query, lens)) return known;
    }
    const open = options.presenter?.open ?? openView;
    const next = open(query, lens, view?.reads ?? options.inherited, this.tracksAll);
    next.owner = this;
    this.inProgress.view = next;
    return next;
  }

  private queryFor({ update, query }: Render): Query {
    if (!lacksWrite(this.phase, update)) return query ?? this.feed.committed();
    return update.id > this.committed!.update.id ? update.query! : this.view!.query;
  }

  override onCommit(view: ShownView, render: Render): void {
    const { update, isHydrating, query = this.committed?.query } = render;
    this.phase = nextPhase(this.phase, { type: 'committed', update });
    this.committed = { update, isHydrating, query, forcedRenders: this.forcedRenders };
    this.inProgress = undefined;
    this.options.inherited = undefined;
    if (view !== this.view) {
      if (this.view) this.view.owner = undefined;
      this.view = view;
      view.owner = this;
    }
    this.watchOnlyReads();
    // A write may have come while React was rendering.
    this.catchUpSoon();
  }

  // What the feed asks.

  /** Whether an update has yet to reach the screen. */
  hasPendingUpdate(): boolean {
    return this.phase.name !== 'idle';
  }

  /** Whether it must render for this query. If an update is pending, compare with its query. */
  needs(query: Query): boolean {
    const { last } = this.phase;
    return last ? last.query!.search !== query.search : this.differsIn(query);
  }

  /** Has React render the reader, as a part of whatever update is running. */
  scheduleUpdate(query: Query, type: 'scheduled' | 'wrote' = 'scheduled'): void {
    if (!this.setState) return;
    const update = updateFor(query);
    this.phase = nextPhase(this.phase, { type, update });
    this.forceUpdate(update);
  }

  /** Brings the reader to the feed's committed query, by a render only if it must. */
  catchUp = (): void => {
    if (!this.isJoined() || this.phase.name === 'holding') return;
    const query = this.feed.committed();
    if (this.differsIn(query)) this.deliver(query);
    else this.moveTo(query);
  };

  // What the store and the reader do.

  protected join(): () => void {
    return this.feed.join(this);
  }

  protected override onStart(): void {
    // The render that ends hydration brings every hook's values at once, and not as a transition.
    if (this.committed!.isHydrating && this.differsIn(this.feed.committed())) this.renderNow();
    else this.catchUp();
    this.feed.onNewReads?.();
  }

  protected check(): void {
    const { phase } = this;
    const query = this.feed.committed();
    const isHolding = phase.name === 'holding';
    if (isHolding && !watchesAny(this, changedKeys(phase.write.query!, query))) return;
    if (!isHolding && !this.differsIn(query)) return this.moveTo(query);
    // The rest of the running event still reads from the view on screen.
    if (this.store.runningEvent()) this.beforeRead();
    this.deliver(query);
  }

  renew(names: string[]): void {
    if (!this.view || !markMutatedAsDirty(this.view, names)) return;
    if (this.inProgress?.view) this.inProgress.view.needsCheck = true;
    this.deliver(this.feed.committed());
  }

  /** An event handler reads what is on screen, even while React prepares the next. */
  beforeRead(): void {
    const { view, inProgress } = this;
    if (!view || (inProgress && isRendering())) return;
    // A feed that is level with the store tells only the hooks that a change concerns. So the view
    // may be at an old query, and a first read of another key must bring it up to date.
    if (this.feed.committed() === this.store.peek()) this.moveTo(this.queryOfEvent());
    else if (inProgress) this.moveTo(inProgress.viewWasAt!);
  }

  override onRead(read: Read): void {
    super.onRead(read);
    if (!isRendering() || !this.inProgress?.view) this.catchUpSoon();
  }

  private deliver(query: Query): void {
    const { schedule } = this.options;
    // If a synchronous render is due anyway, the change joins that, and starts no transition.
    const isRenderDue = this.forcedRenders > (this.committed?.forcedRenders ?? 0);
    if (schedule && !isRenderDue) schedule(() => this.scheduleUpdate(query, 'wrote'));
    else this.renderNow();
  }

  private renderNow(): void {
    this.forcedRenders++;
    this.tell();
  }

  private catchUpSoon(): void {
    this.feed.onNewReads?.();
    if (this.isJoined() && this.view!.query !== this.feed.committed()) soon(this.catchUp);
  }

  private moveTo(query: Query): void {
    if (this.slide(this.view!, query, this.view!.lens) && this.inProgress) {
      this.inProgress.viewWasAt = query;
    }
  }

  private slide(view: ShownView, query: Query, lens: Lens): boolean {
    if (isAt(view, query, lens)) return true;
    if (!slide(view, query, lens)) return false;
    this.options.presenter?.onSlide?.(view);
    return true;
  }
}
