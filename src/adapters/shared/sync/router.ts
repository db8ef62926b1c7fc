import { linkOf, currentEvent } from '../../../runtime/current-event.js';
import type { SourceWriteOptions } from '../../../store/source.js';

/** Someone else's navigation, which is about to start. */
export interface Navigation {
  isPush: boolean;
  /**
   * Whether the navigation names its whole destination, as a link does. Otherwise it may be built
   * from the query that the router knows, as a router's own setter is, and writes that the router
   * has not heard of are kept.
   */
  isExact: boolean;
  /** The query that the router's hooks have, where that can lag behind the router itself. */
  from?: string;
}

/** What an adapter reports to its source, and asks of it. */
export interface RouterEvents {
  onNavigate(navigation: Navigation): void;
  /** Back or Forward is about to start, in a history that the browser does not keep. */
  onTraverse(): void;
  /** A fetcher or a server action is about to run. A load that started later would end its redirect. */
  onAction(): void;
  /** The router may no longer be busy. */
  onFree(): void;
  /** Until the app has written, an adapter must leave all that its router does as it is. */
  hasWritten(): boolean;
  /**
   * Whether a navigation could lose a write, so that `onNavigate` must hear of it.
   *
   * @param rendered The query that the router's hooks have, where that can lag.
   */
  isAtStake(rendered?: string): boolean;
}

/** What an adapter knows about its router. */
export interface Router {
  /** Brings the router to this query on its current page. Resolves when it is done or cancelled. */
  follow(search: string, options: SourceWriteOptions): Promise<unknown>;
  /** Whether someone else's navigation or dialog is under way, which `follow` would end. */
  isBusy(): boolean;
  /**
   * Whether a fetcher, a server action or a refresh is under way. `follow` would end its redirect,
   * which the user accepts by asking for other data, but not by a shallow write.
   */
  isFetching?(): boolean;
  /** The query that someone else's navigation is loading, if that stays on the page. */
  linkedSearch?(): string | undefined;
  connect(events: RouterEvents): () => void;
  /** Whether `follow` can be called ahead of a shallow write, so that one history call serves both. */
  canGoFirst?: boolean;
  /** Whether it makes its history calls inside React's commit, which must cause no update. */
  callsWhileCommitting?: boolean;
  /** Whether it is loading the current entry's data without our asking, as after Back. */
  isLoading?(): boolean;
  /** The next `follow` is shallow only because the entry is being left. Its data stays as it was. */
  onLoadSkipped?(): void;
  /** Whether the router is to be told of these writes at all. Without this, it is told of all. */
  wants?(options: SourceWriteOptions): boolean;
  /** The query that the router has arrived at, for one that reads Back's entry only after loading. */
  knownSearch?(): string;
  /** Whether the router's last history call came from a state that it has already left behind. */
  isOutdated?(): boolean;
  /**
   * Whether it made the current entry, and not a second router on the page, whose calls look the
   * same. It can tell only once the history call has returned.
   */
  hasMadeEntry?(): boolean;
}

/** Whether the running event is a click on a link. */
export function isLinkClick(): boolean {
  const event = currentEvent();
  return event?.type === 'click' && !!linkOf(event);
}
