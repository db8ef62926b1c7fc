import type { SourceEvents } from '../../../sources/events.js';
import type { SourceWriteOptions } from '../../../store/source.js';
import type { Address, Entry } from './entry.js';
import type { Router } from './router.js';
import { meaningOf, type Meaning, type SyncEvent, type SyncState } from './sync-state.js';

/** What the two directions of a router's source share. */
export interface Sync extends Pick<SourceEvents, 'emit'> {
  readonly entry: Entry;
  readonly router: Router;
  /** Only `dispatch` changes it. */
  state: SyncState;
  dispatch(event: SyncEvent): void;
  /** Each write that has yet to reach the source. */
  pending(): { options: SourceWriteOptions; dueAt?: number }[];
  /** Tells `useQueryPending` to look again. */
  onLoadMayChange(): void;
}

export const hasPendingLoad = (sync: Sync): boolean =>
  sync.pending().some(({ options }) => !options.shallow);

export const noteEntry = ({ dispatch, entry }: Sync): void =>
  dispatch({ type: 'entryChanged', entry: entry.address() });

/** The query that the router has arrived at. */
export const knownSearch = ({ router, state }: Sync): string =>
  router.knownSearch?.() ?? state.known.search;

/** What it means if the router makes a history call for this address. */
export const interpret = (sync: Sync, address: Address, isPush: boolean): Meaning =>
  meaningOf(sync.state, {
    address,
    isPush,
    // A second router builds on the last call of either, and not on what ours has arrived at.
    knownSearch: sync.state.secondRouter ? sync.state.known.search : knownSearch(sync),
    isOutdated: sync.router.isOutdated?.(),
  });
