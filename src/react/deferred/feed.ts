import { applyChanges, changedKeys, changesBetween, filterMap } from '../../query/query.js';
import type { Query } from '../../query/query.js';
import { addTo, all, soon, whileUsed } from '../../runtime/callbacks.js';
import { follow } from '../../store/follow.js';
import type { Observer, Step, Store } from '../../store/store.js';
import { watchesAny, type Feed, type Follower } from '../delivery/follower.js';

/** The count of changes that all feeds of a boundary share. */
export interface Ticks {
  latest: number;
  committed: number;
  /** Those that are connected to their store. */
  readonly feeds: Set<DeferredFeed>;
  /** `latest` has gone up. */
  onChange(): void;
  /** A hook may be missing from the transition that is under way. */
  sendSoon(): void;
  /** Adds a hook to the transition that is under way, if it must render for that. */
  include(follower: Follower, feed: DeferredFeed): void;
}

interface Frame {
  tick: number;
  query: Query;
}

/** Gives the hooks below a `QueryDeferred` one store's query, as of the tick that a render has. */
export class DeferredFeed implements Feed {
  /** The query on screen, and then each later one with the tick that brings it. */
  private frames: Frame[] = [];
  readonly followers = new Set<Follower>();

  /** @param connection Stores of one connection show the same query, apart from a draft or a debounce. */
  constructor(
    readonly store: Store,
    readonly connection: object,
    private readonly ticks: Ticks,
  ) {}

  queryAt(tick: number): Query {
    if (!this.ticks.feeds.has(this)) this.frames = this.firstFrames();
    let at = this.frames.length - 1;
    while (at > 0 && this.frames[at]!.tick > tick) at--;
    return this.frames[at]!.query;
  }

  committed(): Query {
    return this.queryAt(this.ticks.committed);
  }

  /**
   * @param isUnsent Whether the change has yet to update any hook. We then go by the keys that they
   * watch.
   */
  hasWaitingHooks(isUnsent: boolean): boolean {
    const keys = isUnsent ? changedKeys(this.committed(), this.latest()) : [];
    return [...this.followers].some(
      (follower) => follower.hasPendingUpdate() || watchesAny(follower, keys),
    );
  }

  latest(): Query {
    return this.queryAt(this.ticks.latest);
  }

  /** React has committed a tick. */
  catchUp = (): void => {
    this.frames = this.frames.filter(
      (_, at) => (this.frames[at + 1]?.tick ?? Infinity) > this.ticks.committed,
    );
    this.followers.forEach((follower) => follower.catchUp());
    // Hooks that this commit has mounted know nothing of a later change.
    this.ticks.sendSoon();
  };

  onNewReads(): void {
    this.ticks.sendSoon();
  }

  join(follower: Follower): () => void {
    const leave = all(addTo(this.followers, follower), this.connect());
    // A change may have been sent since the hook rendered. React 18 can go from the effect that
    // joins straight to that transition, with no microtask between them.
    this.ticks.include(follower, this);
    return leave;
  }

  /** Counts the store's changes, until the returned function is called. */
  connect = whileUsed(() => {
    // The sibling may have counted a change since this feed's first render.
    if (!this.frames.length || this.sibling()) this.frames = this.firstFrames();
    const disconnect = all(
      addTo(this.ticks.feeds, this),
      addTo<Observer>(this.store.observers, this.onStep),
      follow(this.store, this.onChange),
    );
    // An effect may have written since the first render.
    this.onChange();
    return disconnect;
  });

  /**
   * `useRemembered` shows saved values to the render that is under way. They go into every frame at
   * once.
   */
  private onStep = ({ before, after, keys, cause }: Step): void => {
    if (cause !== 'settling' || !keys.length || !this.store.layers.size) return;
    const changes = changesBetween(before, after);
    for (const frame of this.frames) frame.query = applyChanges(frame.query, changes);
    soon(this.catchUp);
  };

  /** A connected feed on the same query. */
  private sibling(): DeferredFeed | undefined {
    return [...this.ticks.feeds].find((feed) => feed.connection === this.connection);
  }

  /**
   * Starts a new feed as far behind as its sibling, so that their hooks agree. A key in which a draft
   * or a debounce sets the two apart keeps its own value.
   */
  private firstFrames(): Frame[] {
    const now = this.store.read();
    const sibling = this.sibling();
    if (!sibling) return [{ tick: 0, query: now }];
    const theirs = sibling.store.read();
    const ownKeys = new Set(changedKeys(theirs, now));
    return sibling.frames.map(({ tick, query }) => {
      const changes = filterMap(changesBetween(theirs, query), (_, key) => !ownKeys.has(key));
      return { tick, query: applyChanges(now, changes) };
    });
  }

  private onChange = (): void => {
    const query = this.store.read();
    const last = this.frames[this.frames.length - 1]!;
    if (query === last.query) return;
    // A write that reaches the URL makes a new snapshot with the same text. That is no change,
    // unless a hook's draft, or a value that was set with `readBack: false`, has ended with it.
    const isSame =
      query.search === last.query.search &&
      [...this.followers].every(
        (follower) => follower.hasPendingUpdate() || !follower.differsIn(query),
      );
    if (isSame) last.query = query;
    else {
      this.ticks.latest++;
      this.frames.push({ tick: this.ticks.latest, query });
      this.ticks.onChange();
    }
  };
}
