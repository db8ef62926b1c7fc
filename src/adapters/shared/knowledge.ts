import { changesOf, filterMap, sameQuery, withChanges } from '../../query/query.js';
import type { Address } from './entry.js';
import type { Router } from './router.js';

/** `theirs`, with our value for each key that it only took over from a query that it was built on. */
function keepOurs(bases: string[], ours: string, theirs: string): string {
  const theirChanges = bases.map((base) => changesOf(base, theirs));
  const isTakenOver = (key: string): boolean => theirChanges.some((changes) => !changes.has(key));
  return withChanges(
    theirs,
    filterMap(changesOf(theirs, ours), (_, key) => isTakenOver(key)),
  );
}

/** What a router's history call means. */
type Arrival =
  /** It has followed a write of ours, and means to change nothing. */
  | { kind: 'answer' }
  /** It stays on the page. `search` has its changes, and the writes that it has not heard of. */
  | { kind: 'change'; search: string }
  | { kind: 'departure' };

/** What a router knows of the query. Its history calls are compared with that, not with the URL. */
export interface Knowledge {
  search(): string;
  /** Whether it has this query, and is on its way to no other of ours. */
  isCurrent(search: string): boolean;
  /** What it would mean if the router replaced `ours` with `theirs`, or pushed it. */
  interpret(ours: Address, theirs: Address, isPush: boolean): Arrival;
  /** The same, for a call that it has made. */
  onCall(ours: Address, theirs: Address, isPush: boolean): Arrival;
  /** It has read the entry for itself. */
  onRead(address: Address): void;
  /** The entry has something of ours. Until then, all that the router does not know is the app's. */
  onWrite(): void;
  hasWritten(): boolean;
  onTold(search: string, isPush: boolean): void;
  /** Someone else starts a navigation, in view of this query or of the one that is rendered. */
  onNavigate(search: string, rendered?: string): void;
  /** No navigation is under way. */
  onSettled(): void;
}

export function createKnowledge(router: Router): Knowledge {
  let known: Address = { path: '', search: '' };
  // The queries that it has been told of and has yet to arrive at, oldest first.
  let told: { search: string; isPush: boolean }[] = [];
  // The query that the navigation under way started from, if not the known one.
  let startedFrom: string[] | undefined;
  let hasWritten = false;
  let isLastChangeOurs = false;

  const knownSearch = (): string => router.knownSearch?.() ?? known.search;

  const indexOfTold = (search: string, isPush: boolean): number =>
    told.findIndex((ours) => (ours.isPush || !isPush) && sameQuery(ours.search, search));

  function interpret(ours: Address, theirs: Address, isPush: boolean): Arrival {
    // The two differ after the app has renamed the path behind the router's back.
    if (theirs.path !== ours.path && theirs.path !== known.path) return { kind: 'departure' };
    const isEarly = told.length > 0 && !isPush && router.isOutdated?.();
    if (isEarly || indexOfTold(theirs.search, isPush) >= 0) return { kind: 'answer' };
    if (!hasWritten) return { kind: 'change', search: theirs.search };
    const search = keepOurs(startedFrom ?? [knownSearch()], ours.search, theirs.search);
    return { kind: 'change', search };
  }

  function onSettled(): void {
    told = [];
    startedFrom = undefined;
  }

  // It may still answer a write from before Back, which must not land on the new entry.
  function onRead(address: Address): void {
    known = address;
    isLastChangeOurs = false;
    startedFrom = undefined;
  }

  return {
    search: knownSearch,
    interpret,
    onRead,
    onSettled,
    onWrite() {
      hasWritten = true;
      isLastChangeOurs = true;
    },
    hasWritten: () => hasWritten,
    isCurrent: (search) => !told.length && sameQuery(knownSearch(), search),
    onCall(ours, theirs, isPush) {
      const arrival = interpret(ours, theirs, isPush);
      if (arrival.kind === 'answer') {
        told = told.slice(indexOfTold(theirs.search, isPush) + 1);
      } else {
        onSettled();
        isLastChangeOurs = false;
      }
      known = theirs;
      return arrival;
    },
    onTold(search, isPush) {
      told.push({ search, isPush });
      // So a loader that redirects to take our key away is obeyed.
      startedFrom = [search];
    },
    onNavigate(search, rendered = search) {
      startedFrom = isLastChangeOurs ? [search, rendered] : [search];
    },
  };
}
