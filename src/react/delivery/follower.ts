import { changedKeys, type Query } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { soon } from '../../runtime/callbacks.js';
import { foldKey } from '../../schema/keys/spelling.js';
import type { Store } from '../../store/store.js';
import { ANY_KEY, KEY_LIST } from '../../store/subscriptions.js';
import { Keeper, type Render } from '../../tracking/keeper.js';
import type { Lens } from '../../tracking/lens.js';
import { openView, type ShownView } from '../../tracking/proxy.js';
import { slide, spoilMutated, type Read, type View } from '../../tracking/view.js';
import { LEVEL, lacksWrite, nextPhase, wakeFor } from './follower-phase.js';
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
  /** From the reader's keeper on another feed. Unchanged values keep their identity. */
  inherited: View['inherited'];
  /** How a change of the feed's committed query reaches React. Without it, that is synchronous. */
  schedule?: Schedule;
  presenter?: Presenter;
}

/** Whether a change to one of these keys may concern a reader. It runs none of the app's code. */
export const watchesAny = ({ watched }: Keeper, keys: string[]): boolean =>
  keys.some((key) =>
    ([ANY_KEY, KEY_LIST, key, foldKey(key)] as const).some((it) => watched.has(it)),
  );

let queryCount = 0;

const numberOf = /* @__PURE__ */ cached<Query, number>(() => {
  queryCount++;
  return queryCount;
});

/**
 * Keeps the views of a reader that gets its query from a feed. `view` is the one on screen. There
 * may be a draft too, as React can prepare the next screen while it goes on rendering this one.
 */
export class Follower extends Keeper {
  private phase = LEVEL;
  /** The render that is on screen. */
  private shown?: Render;
  /** The last query that a committed render was told to show. */
  private lastGiven?: Query;
  /** What renders have done that React has yet to commit, and may throw away. */
  private uncommitted?: { draft?: ShownView; viewWasAt: Query | undefined };
  /** Goes up each time that the reader must render at once. */
  private version = 0;
  /**
   * A render for a new `version` has yet to commit. Later changes join it, and start no transition.
   */
  private isRenderDue = false;
  /**
   * The reader has changed a value in place and set its key, so it needs a new one even for the
   * same query.
   */
  private isSpoilt = false;

  constructor(
    private readonly feed: Feed,
    private readonly options: FollowerOptions,
  ) {
    super(feed, feed.store, options.tracksAll);
  }

  // Rendering.

  /**
   * It differs for each query, so that React keeps a render for a new one. React 19 may leave out
   * a wake that was sent while Suspense hid the reader, and drops a render in which no state changed.
   */
  snapshot(_: Lens, query = this.lastGiven): string {
    return `${this.version} ${query && numberOf(query)}`;
  }

  /**
   * Reuses the view on screen or the draft, if all that was read from it is the same. Or else a new
   * draft.
   */
  viewFor(lens: Lens, render: Render): ShownView {
    const { view, options } = this;
    const query = this.queryFor(render);
    this.store.runningEvent()?.set(this, query);
    this.uncommitted ??= { viewWasAt: view?.query };
    for (const known of [view, this.uncommitted.draft]) {
      if (known && this.slide(known, query, lens)) return known;
    }
    const open = options.presenter?.open ?? openView;
    const draft = open(query, lens, view?.reads ?? options.inherited, this.tracksAll);
    draft.owner = this;
    this.uncommitted.draft = draft;
    return draft;
  }

  private queryFor({ wake, query }: Render): Query {
    if (!lacksWrite(this.phase, wake)) return query ?? this.feed.committed();
    return wake.id > this.shown!.wake.id ? wake.query! : this.view!.query;
  }

  override onCommit(view: ShownView, render: Render): void {
    this.phase = nextPhase(this.phase, { type: 'committed', wake: render.wake });
    this.shown = render;
    this.lastGiven = render.query ?? this.lastGiven;
    this.isRenderDue = false;
    this.uncommitted = undefined;
    this.options.inherited = undefined;
    if (view !== this.view) {
      if (this.view) this.view.owner = undefined;
      this.view = view;
      view.owner = this;
      this.isSpoilt = false;
    }
    this.watchOnlyReads();
    // A write may have come while React was rendering.
    this.catchUpSoon();
  }

  // What the feed asks.

  /** Whether a wake has yet to reach the screen. */
  isAwake(): boolean {
    return this.phase.name !== 'level';
  }

  /**
   * Whether it must render for this query. With a wake on its way, the screen is no guide to that.
   */
  needs(query: Query): boolean {
    const { last } = this.phase;
    return last ? last.query!.search !== query.search : this.differsIn(query);
  }

  /** Has React render the reader, as a part of whatever update is running. */
  wake(query: Query, type: 'woken' | 'wrote' = 'woken'): void {
    if (!this.setState) return;
    const wake = wakeFor(query);
    this.phase = nextPhase(this.phase, { type, wake });
    this.update(wake);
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
    if (this.shown!.isHydrating && this.differsIn(this.feed.committed())) this.renderNow();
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
    if (!this.view || !spoilMutated(this.view, names)) return;
    this.isSpoilt = true;
    this.deliver(this.feed.committed());
  }

  /** An event handler reads what is on screen, even while React prepares the next. */
  beforeRead(): void {
    const { view, uncommitted } = this;
    if (!view || (uncommitted && isRendering())) return;
    // A feed that is level with the store tells only the hooks that a change concerns. So the view
    // may be at an old query, and a first read of another key must bring it up to date.
    if (this.feed.committed() === this.store.peek()) this.moveTo(this.queryOfEvent());
    else if (uncommitted) this.moveTo(uncommitted.viewWasAt!);
  }

  override onRead(read: Read): void {
    super.onRead(read);
    if (!isRendering() || !this.uncommitted?.draft) this.catchUpSoon();
  }

  private deliver(query: Query): void {
    const { schedule } = this.options;
    if (schedule && !this.isRenderDue) schedule(() => this.wake(query, 'wrote'));
    else this.renderNow();
  }

  private renderNow(): void {
    this.version++;
    this.isRenderDue = true;
    this.tell();
  }

  private catchUpSoon(): void {
    this.feed.onNewReads?.();
    if (this.isJoined() && this.view!.query !== this.feed.committed()) soon(this.catchUp);
  }

  private moveTo(query: Query): void {
    if (this.slide(this.view!, query, this.view!.lens) && this.uncommitted) {
      this.uncommitted.viewWasAt = query;
    }
  }

  private slide(view: ShownView, query: Query, lens: Lens): boolean {
    if (view.query === query && view.lens === lens && !this.isSpoilt) return true;
    if (!slide(view, query, lens)) return false;
    this.options.presenter?.onSlide?.(view);
    return true;
  }
}
