// How far a router is behind the history entry, and what each event does to that. Nothing here calls
// a router or the browser: `outgoing.ts` and `incoming.ts` report the events, and act on the answers.
import { changesOf, filterMap, sameQuery, withChanges } from '../../../query/query.js';
import { combineOptions, PLAIN_WRITE } from '../../../store/options.js';
import type { SourceWriteOptions } from '../../../store/source.js';
import type { Address } from './entry.js';

/** `waiting` and `underWay` each have the combined options of some writes. */
type Phase =
  /** The app has never written, so all that the router does is left as it is. */
  | { name: 'watching'; waiting?: undefined; underWay?: undefined }
  /** The router has been told of every write. */
  | { name: 'level'; waiting?: undefined; underWay?: undefined }
  /** The entry has writes that the router has not been told of, as it is busy or does not want them. */
  | { name: 'behind'; waiting: SourceWriteOptions; underWay?: undefined }
  /** The router is navigating to a write of ours. Later writes may be waiting. */
  | { name: 'following'; waiting?: SourceWriteOptions; underWay: SourceWriteOptions };

export interface SyncState {
  phase: Phase;
  /** The history entry, as of the last write or event. */
  entry: Address;
  /** What the router last wrote to the entry, or read from it. */
  known: Address;
  /** The queries that the router has been told of, and has yet to make a history call for. */
  told: { search: string; isPush: boolean }[];
  /** The query after our last write with `shallow: false`, unless the router has moved since. */
  loaded?: string;
  /**
   * The queries that the running navigation may have copied keys from. Absent if none has started.
   */
  builtOn?: string[];
  /** Whether the navigation under way will push an entry, which then gets the retained keys. */
  isPushing: boolean;
  /** Whether a write of ours, and not a navigation, was the last to change the entry. */
  isLastChangeOurs: boolean;
  /** Whether the user came to this entry by Back or Forward. Unknown for the entry that the page loaded on. */
  isRevisit?: boolean;
  /** Absent until a second router on the page has navigated. It may have left our router's path. */
  secondRouter?: 'on our path' | 'elsewhere';
}

export type SyncEvent =
  /** The entry is now at this address, whoever changed it. */
  | { type: 'entryChanged'; entry: Address }
  /** Another entry or path has become current. */
  | { type: 'entryLeft'; isRevisit: boolean }
  /** Someone is about to push an entry. */
  | { type: 'leaving' }
  /** We have put a write in the entry, or are about to. */
  | { type: 'wrote'; options: SourceWriteOptions }
  /** We ask the router to navigate to this query. */
  | { type: 'told'; search: string; options: SourceWriteOptions }
  /** The navigation that we asked for with these options has ended, or has failed. */
  | { type: 'followed'; options: SourceWriteOptions }
  /** The router has the entry's query already, so there is nothing to tell it. */
  | { type: 'foundLevel' }
  /** The writes that were waiting belong to an entry that the user has left. */
  | { type: 'abandoned' }
  /** Nobody else's navigation is under way. */
  | { type: 'routerFree' }
  /** Someone else's navigation is about to start, and will cancel ours. */
  | { type: 'navigationStarting'; isPush: boolean }
  /** That navigation was built from this query, or perhaps from the one that the router has rendered. */
  | { type: 'navigationStarted'; search: string; rendered?: string }
  /** The router has made the history call for a query that we told it of. */
  | { type: 'routerAnswered'; address: Address; isPush: boolean }
  /** The router has made a history call of its own. */
  | { type: 'routerMoved'; address: Address }
  /** That call has turned out to be our router's, or a second router's. */
  | { type: 'authorFound'; isOurs: boolean; hasPathChanged: boolean }
  /** The router has read the entry for itself, as after Back. */
  | { type: 'routerRead'; address: Address };

const NOWHERE: Address = { path: '', search: '' };

export const INITIAL_STATE: SyncState = {
  phase: { name: 'watching' },
  entry: NOWHERE,
  known: NOWHERE,
  told: [],
  isPushing: false,
  isLastChangeOurs: false,
};

const NOTHING_OF_OURS = { loaded: undefined, builtOn: undefined, isLastChangeOurs: false };

function withWrites(
  state: SyncState,
  waiting?: SourceWriteOptions,
  underWay?: SourceWriteOptions,
): SyncState {
  if (underWay) return { ...state, phase: { name: 'following', waiting, underWay } };
  if (waiting) return { ...state, phase: { name: 'behind', waiting } };
  return state.phase.name === 'watching' ? state : { ...state, phase: { name: 'level' } };
}

/**
 * The waiting writes' options. They replace a navigation of ours that is under way, so they inherit
 * its load.
 */
function withLoadOf(
  waiting: SourceWriteOptions | undefined,
  underWay = PLAIN_WRITE,
): SourceWriteOptions {
  const { shallow, transitions } = underWay;
  return combineOptions(waiting, { ...PLAIN_WRITE, shallow, transitions });
}

const withRoutersTogether = (state: SyncState): SyncState =>
  state.secondRouter ? { ...state, secondRouter: 'on our path' } : state;

const indexOfTold = ({ told }: SyncState, search: string, isPush: boolean): number =>
  told.findIndex((ours) => (ours.isPush || !isPush) && sameQuery(ours.search, search));

export function nextState(state: SyncState, event: SyncEvent): SyncState {
  const { waiting, underWay } = state.phase;
  switch (event.type) {
    case 'entryChanged':
      return { ...state, entry: event.entry };
    case 'entryLeft': {
      const left = { ...state, isPushing: false, isRevisit: event.isRevisit };
      // Every router follows Back and Forward.
      return event.isRevisit ? withRoutersTogether(left) : left;
    }
    case 'leaving':
      return { ...state, isRevisit: false };

    case 'wrote': {
      const behind = withWrites(state, combineOptions(waiting, event.options), underWay);
      const loaded = event.options.shallow ? state.loaded : state.entry.search;
      return { ...behind, loaded, isLastChangeOurs: true };
    }
    case 'told': {
      const { search, options } = event;
      const told = [...state.told, { search, isPush: options.history === 'push' }];
      // `builtOn` has our key, so if a loader redirects to a query without it, that counts as
      // removing it.
      return { ...withWrites(state, undefined, options), told, builtOn: [search] };
    }
    case 'followed':
      return underWay === event.options ? withWrites(state, waiting) : state;
    case 'foundLevel':
      return withWrites(state, undefined, underWay);
    case 'abandoned':
      return withWrites(state);
    case 'routerFree':
      return underWay ? state : { ...state, told: [], builtOn: undefined };

    case 'navigationStarting': {
      const again = underWay ? withWrites(state, withLoadOf(waiting, underWay)) : state;
      return { ...again, isPushing: event.isPush };
    }
    case 'navigationStarted': {
      // The rendered query counts only if it lags behind a write of ours. Any other lag is there
      // without us too.
      const { search, rendered = search } = event;
      return { ...state, builtOn: state.isLastChangeOurs ? [search, rendered] : [search] };
    }
    case 'routerAnswered': {
      const answered = indexOfTold(state, event.address.search, event.isPush);
      return { ...state, known: event.address, told: state.told.slice(answered + 1) };
    }
    case 'routerMoved':
      return { ...nextState(state, { type: 'routerRead', address: event.address }), told: [] };
    case 'authorFound': {
      if (event.isOurs) return withRoutersTogether(state);
      const secondRouter = event.hasPathChanged ? 'elsewhere' : state.secondRouter;
      return { ...state, secondRouter: secondRouter ?? 'on our path' };
    }
    case 'routerRead':
      // Keep `told`: after Back, the router may still make the history call for an earlier write,
      // and we must recognise it.
      return { ...state, ...NOTHING_OF_OURS, known: event.address };
  }
}

/** Whether a write with `shallow: false` is waiting for its load to start, or to end. */
export const owesLoad = ({ phase }: SyncState): boolean =>
  [phase.waiting, phase.underWay].some((options) => options?.shallow === false);

/**
 * What to do about waiting writes, now that the router is free and the entry has this query.
 *
 * @param knownSearch The query that the router has arrived at.
 */
export function whatToTell(
  { phase: { waiting, underWay }, told, secondRouter }: SyncState,
  search: string,
  knownSearch: string,
): SourceWriteOptions | 'nothing yet' | 'nothing' {
  // A shallow write waits, so that it does not restart a running load.
  if (!waiting || (waiting.shallow && underWay && !underWay.shallow)) return 'nothing yet';
  // Our router would go back to its own path for a moment, and so end the second router's page.
  if (waiting.shallow && secondRouter === 'elsewhere') return 'nothing yet';
  if (waiting.shallow && !told.length && sameQuery(knownSearch, search)) return 'nothing';
  return withLoadOf(waiting, underWay);
}

/** A history call of the router's. */
export interface Call {
  address: Address;
  isPush: boolean;
  /** The query that the router had arrived at before. */
  knownSearch: string;
  /** Whether the call comes from a state that the router has already left behind. */
  isOutdated?: boolean;
}

/** What a router's history call means. */
export type Meaning =
  /** The router has followed a write of ours, and means to change nothing. */
  | { kind: 'answer' }
  /** The router stays on the page. `search` has its changes, and the writes that it has not heard of. */
  | { kind: 'change'; search: string }
  /** The router has gone to another page. */
  | { kind: 'departure' };

/**
 * The router's query, with our value for each key that the router only copied from an older query.
 */
function keepOurs(builtOn: string[], ours: string, theirs: string): string {
  const theirChanges = builtOn.map((base) => changesOf(base, theirs));
  const isTakenOver = (key: string): boolean => theirChanges.some((changes) => !changes.has(key));
  return withChanges(
    theirs,
    filterMap(changesOf(theirs, ours), (_, key) => isTakenOver(key)),
  );
}

/** A call is compared with what the router knew, and not with the URL, which may be ahead of that. */
export function meaningOf(state: SyncState, call: Call): Meaning {
  const { phase, entry, known, told, builtOn = [call.knownSearch] } = state;
  const { address: theirs, isPush } = call;
  // The entry's path and the known one differ after the app has renamed it behind the router's back.
  if (theirs.path !== entry.path && theirs.path !== known.path) return { kind: 'departure' };
  const isEarly = told.length > 0 && !isPush && call.isOutdated;
  // A router may answer twice: in memory, it does so before and after it loads.
  const isRepeat = phase.name === 'following' && !isPush && state.builtOn?.[0] === theirs.search;
  if (isEarly || isRepeat || indexOfTold(state, theirs.search, isPush) >= 0) {
    return { kind: 'answer' };
  }
  if (phase.name === 'watching') return { kind: 'change', search: theirs.search };
  return { kind: 'change', search: keepOurs(builtOn, entry.search, theirs.search) };
}

/**
 * How to tell the router of the keys that we put back. If one was written with `shallow: false`,
 * the router's own navigation has since loaded the older value, so it must load again.
 */
export function optionsOfPutBack(
  { loaded }: SyncState,
  theirs: string,
  ours: string,
): SourceWriteOptions {
  if (loaded === undefined) return PLAIN_WRITE;
  const sinceLoad = changesOf(loaded, ours);
  const shallow = [...changesOf(theirs, ours).keys()].every((key) => sinceLoad.has(key));
  return { ...PLAIN_WRITE, shallow };
}
