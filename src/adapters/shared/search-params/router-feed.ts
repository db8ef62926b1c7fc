import {
  applyChanges,
  changedKeys,
  changesBetween,
  sameQuery,
  type Query,
} from '../../../query/query.js';
import { addTo, all, soon, whileUsed } from '../../../runtime/callbacks.js';
import { browserStore } from '../../../sources/browser/browser-store.js';
import { follow } from '../../../store/follow.js';
import type { Step, Store } from '../../../store/store.js';
import type { Feed, Follower, Schedule } from '../../../react/delivery/follower.js';
import type { PageSource } from '../page/page.js';
import type { Location, RouterLocation } from '../page/router-location.js';

/**
 * Gives `useSearchParams` the query of the location that the router is rendering, with our own
 * writes on top. The store alone would not do: it follows the URL, which changes before the router
 * renders, and after Back even before its loaders have run.
 */
export class RouterFeed implements Feed {
  /** The location on screen, and any that the router is on its way to, with the newest last. */
  private readonly visits = new Map<string, { search: string; query: Query }>();
  private readonly followers = new Set<Follower>();
  private onScreen!: Location;
  /** Whether the router has announced a query that it has yet to commit. */
  private isExpecting = false;

  /** @param watchRouter Calls `expect` for each navigation, until the result is called. */
  constructor(
    readonly store: Store,
    private readonly commitListeners: Set<(location: Location) => void>,
    private readonly watchRouter: (feed: RouterFeed) => (() => void) | undefined,
  ) {
    store.observers.add((step) => this.onStep(step));
  }

  /** @param first The query for a location that is new to us, if not the store's. */
  queryAt({ id, search }: Location, first?: () => Query | undefined): Query {
    const known = this.visits.get(id);
    if (known) return known.query;
    // First, as reading may find a change, which belongs to the locations that we already have.
    const inStore = this.store.read();
    const query = first?.() ?? inStore;
    this.visits.set(id, { search, query });
    return query;
  }

  /** The same, for the router's newest location. After Back, that may be one from before. */
  queryAtNewest(location: Location, first?: () => Query | undefined): Query {
    const known = this.visits.get(location.id);
    this.visits.delete(location.id);
    if (known) this.visits.set(location.id, known);
    return this.queryAt(location, first);
  }

  committed(): Query {
    return this.queryAt(this.onScreen);
  }

  private isOnScreen({ id }: Location): boolean {
    return id === this.onScreen?.id;
  }

  /** Whether a render of this location lacks a navigation that is on its way. */
  isBehind(location: Location): boolean {
    if (!this.isExpecting) return false;
    const hasLaterVisit = [...this.visits.keys()].slice(0, -1).includes(location.id);
    return hasLaterVisit || this.isOnScreen(location);
  }

  /**
   * The router is about to render a location with this query. Its readers must render with it.
   *
   * @param schedule Runs an update as the router runs its own, so that React commits them together.
   */
  expect(query: Query, schedule: Schedule): void {
    // Even the query on screen is news if React may still commit an earlier navigation.
    if (!this.followers.size || !(this.isExpecting || this.differsFromScreen(query))) return;
    this.isExpecting = true;
    for (const follower of this.followers) {
      if (follower.needs(query)) schedule(() => follower.scheduleUpdate(query));
    }
  }

  /** React has committed a render of this location. */
  onCommit(location: Location): void {
    if (this.isOnScreen(location)) return;
    this.onScreen = location;
    // Locations from before this one will not render again. A later one may still be on its way.
    for (const id of this.visits.keys()) {
      if (id === location.id) break;
      this.visits.delete(id);
    }
    this.isExpecting = [...this.visits.values()].some(({ query }) => this.differsFromScreen(query));
  }

  private differsFromScreen(query: Query): boolean {
    return query.search !== this.committed().search;
  }

  join(follower: Follower): () => void {
    const leave = all(addTo(this.followers, follower), this.connect());
    // The store has heard of no change from between the page's first render and now.
    this.store.read();
    return leave;
  }

  private connect = whileUsed(() =>
    all(
      addTo(this.commitListeners, this.afterCommit),
      // The rest of the event that wrote still reads the query from before.
      follow(this.store, () => soon(this.catchUp)),
      this.watchRouter(this),
      () => this.visits.clear(),
    ),
  );

  /** Readers that were not part of the router's commit render now, before the browser paints. */
  private afterCommit = (location: Location): void => {
    this.onCommit(location);
    this.catchUp();
  };

  private catchUp = (): void => this.followers.forEach((follower) => follower.catchUp());

  private onStep({ before, after, cause }: Step): void {
    const source: PageSource = this.store.source;
    // A hook above the provider writes through the browser's store. Its history call looks like
    // someone else's, but is a write of ours, and so applies to every location.
    const isOthers = (cause === 'change' || cause === 'arrival') && !browserStore().pending.size;
    for (const visit of this.visits.values()) {
      if (isOthers && source.isLeft) {
        // Someone else's change applies to a location only if the URL has come to that location. If
        // it only reorders the same values, it is for the next location. A write of ours from
        // before this page was on screen went through another store, and so also arrives here.
        const isHere =
          visit.search === source.read() ||
          source.isWrittenOver?.(visit.search) ||
          (changedKeys(visit.query, after).length > 0 && sameQuery(visit.search, source.read()));
        if (isHere) visit.query = after;
      } else if (visit.query === before) visit.query = after;
      else visit.query = applyChanges(visit.query, changesBetween(before, after));
    }
  }
}

const feeds = new WeakMap<Store, RouterFeed>();

/** The feed of a page's store. Without a provider's `host`, nothing announces a navigation. */
export function feedOf<Host extends RouterLocation<object>['host']>(
  store: Store,
  host: Host | undefined,
  watchRouter: (host: Host, feed: RouterFeed) => (() => void) | undefined,
): RouterFeed {
  if (!feeds.has(store)) {
    const listeners = host?.commitListeners ?? new Set();
    feeds.set(store, new RouterFeed(store, listeners, (feed) => host && watchRouter(host, feed)));
  }
  return feeds.get(store)!;
}
