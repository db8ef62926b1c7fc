import React from 'react';
import { changedKeys } from '../../query/query.js';
import { afterPaint } from '../../runtime/after-paint.js';
import { cached } from '../../runtime/cached.js';
import { addTo, all, atOnce, soon } from '../../runtime/callbacks.js';
import { currentEvent } from '../../runtime/current-event.js';
import type { Store } from '../../store/store.js';
import type { Follower, Schedule } from '../delivery/follower.js';
import { currentActScope } from '../internals/in-development.js';
import type { Connection } from '../provider/scope.js';
import { boundaries, type Boundary } from './boundaries.js';
import { DeferredFeed, type Ticks } from './feed.js';

/**
 * Whether the transition should start only after the browser has painted. Finding out which hooks
 * must render runs the app's functions, which a key or a click should not wait for. And React would
 * render a transition at once if it started during Back or Forward.
 */
function isUserWaiting(): boolean {
  const event = currentEvent();
  // A test expects the result as soon as its `act` has ended.
  if (!event?.isTrusted || (import.meta.env.DEV && currentActScope())) return false;
  return event instanceof UIEvent || event.type === 'change' || event.type === 'popstate';
}

/** Where the latest change is on its way to the screen. */
type Status =
  /** It waits for the paint, or for a pause in the typing. No hook has a state update for it yet. */
  | 'unsent'
  /** React has its transition. */
  | 'rendering'
  | 'committed';

/**
 * Numbers the changes below one `QueryDeferred`, and calls each number a tick. The boundary's state is
 * a tick, and each store's feed knows its query at that tick. So all hooks of a render agree.
 */
export class Clock implements Ticks, Boundary {
  // A change passes through these four in order, so each is at most the one before.
  latest = 0;
  /** The last tick that was given to React. */
  sent = 0;
  /** The highest tick that a render of the boundary has had, whether or not that was committed. */
  rendered = 0;
  committed = 0;

  /** Whether the boundary has newer children than it shows. */
  holdsChildren = false;
  /** Sets the boundary's state. */
  setTick?: (tick: number) => void;
  readonly feeds = new Set<DeferredFeed>();
  /** The clocks of the boundaries directly inside this one. */
  private readonly inner = new Set<Clock>();
  private readonly listeners = new Set<() => void>();
  /** How `sent` was given to React. */
  private schedule: Schedule = atOnce;
  /** Whether a `send` is waiting for the paint, or for a microtask. */
  private isSendDue = false;
  /** False before the first commit, and while Suspense or `<Activity>` hides the boundary. */
  private isShown = false;

  feedsAt = cached((connection: object) =>
    cached((store: Store) => new DeferredFeed(store, connection, this)),
  );

  subscribe = (listener: () => void): (() => void) => addTo(this.listeners, listener);

  private status(): Status {
    if (this.committed === this.latest) return 'committed';
    return this.sent === this.latest ? 'rendering' : 'unsent';
  }

  // Whether the screen is behind, for `wrap` and `useQueryPending`.

  /** Whether a render with this tick has a hook that is waiting for a change to what it has read. */
  isBehindAt(tick: number): boolean {
    const isUnsent = this.status() === 'unsent';
    return (
      (tick !== this.latest && [...this.feeds].some((feed) => feed.hasWaitingHooks(isUnsent))) ||
      [...this.inner].some((inner) => inner.isBehindAt(inner.committed))
    );
  }

  isBehindOn(store: Store, connection: Connection, keys: readonly string[] | undefined): boolean {
    if (this.status() === 'committed') return false;
    return [...this.feeds].some(
      (feed) =>
        (feed.store === store || feed.connection === connection.useStore) &&
        changedKeys(feed.committed(), feed.latest(), keys).length > 0 &&
        (this.holdsChildren || feed.hasWaitingHooks(this.status() === 'unsent')),
    );
  }

  /** The boundary is on screen, until the returned function is called. */
  show(outer: Clock | null): () => void {
    this.isShown = true;
    const leaveOuter = outer && all(addTo(outer.inner, this), this.subscribe(outer.notify));
    const leaveScreen = addTo<Boundary>(boundaries().shown, this);
    return () => {
      this.isShown = false;
      leaveOuter?.();
      leaveScreen();
      soon((outer ?? this).notify);
    };
  }

  // Giving changes to React.

  onChange = (): void => {
    if (this.isShown && isUserWaiting()) this.sendSoon();
    else this.send();
    // This renders the boundary at once, which makes React drop the outdated transition that it has
    // begun.
    this.notify();
  };

  sendSoon = (): void => {
    if (this.isSendDue || this.status() === 'committed') return;
    this.isSendDue = true;
    (isUserWaiting() ? afterPaint : soon)(this.send);
  };

  include(follower: Follower, feed: DeferredFeed): void {
    if (this.sent === this.committed) return;
    const query = feed.queryAt(this.sent);
    if (!follower.needs(query)) return;
    this.schedule(() => {
      follower.scheduleUpdate(query);
      this.setTick?.(this.sent);
    });
  }

  afterCommit(): void {
    this.feeds.forEach((feed) => feed.catchUp());
    this.notify();
  }

  /**
   * React has rendered all that it will for this tick. If the boundary was not among that, its
   * transition is being held back, so the change is sent again without one.
   */
  checkForHold(tick: number): void {
    if (this.rendered < tick) this.sendBy(atOnce, true);
  }

  private send = (): void => {
    this.isSendDue = false;
    if ([...this.feeds].some(({ store }) => store.idleWait?.holds(this.onChange))) return;
    // React renders hidden content last anyway, and could show it again before a transition.
    this.sendBy(this.isShown ? React.startTransition : atOnce);
  };

  /** React commits all transitions that set one state together, and so no hook is left behind. */
  private sendBy(schedule: Schedule, isAgain = false): void {
    if (this.status() === 'committed') return;
    let isNeeded = isAgain || this.status() === 'unsent';
    for (const feed of this.feeds) {
      const query = feed.latest();
      for (const follower of feed.followers) {
        if (!follower.needs(query) && !(isAgain && follower.hasPendingUpdate())) continue;
        isNeeded = true;
        schedule(() => follower.scheduleUpdate(query));
      }
    }
    if (isNeeded) {
      this.sent = this.latest;
      this.schedule = schedule;
      schedule(() => this.setTick?.(this.latest));
    }
    this.notify();
  }

  notify = (): void =>
    [...this.listeners, ...boundaries().listeners].forEach((listener) => listener());
}
