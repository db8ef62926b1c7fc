import { sameList, type Query } from '../query/query.js';
import { isReactInspecting } from './inspection.js';
import type { Answer, Lens } from './lens.js';

/** A question that was put to a lens, and the answer that was given out. */
export interface Read {
  question: 'get' | 'has' | 'names';
  /** The property, unless the question was for all their names. */
  name?: string;
  answer: Answer;
  /** The component changed the value in place and then set the key, so it must get a new value. */
  isDirty?: boolean;
}

/** What one Proxy shows: the snapshot that it reads from, and what has been read through it. */
export interface View {
  query: Query;
  lens: Lens;
  /** What has been read. Each answer is still right for `query` and `lens`. */
  reads: Map<string, Read>;
  /** What the view before gave out. Unchanged values keep that identity. */
  inherited?: Map<string, Read>;
  /** A value of its has been changed in place, so it must be checked even against the same query. */
  needsCheck?: boolean;
  /** The subscription that hears of reads, for as long as this is the component's current view. */
  owner?: ViewOwner;
}

export interface ViewOwner {
  /** Brings the view up to date, before it is asked something new. */
  beforeRead(): void;
  onRead(read: Read): void;
}

/** The key in `reads` of the list of names. */
export const NAMES = '\0names';

/**
 * The key of a read in `reads`. A `get` uses the bare name, as joining two strings for each is
 * slow.
 */
const idOf = (question: Read['question'], name: string): string =>
  question === 'get' && name[0] !== '\0' ? name : '\0' + question + name;

let isTracking = true;

/** Runs a function whose reads subscribe, or do not, whatever its caller's do. */
export function withTracking<T>(shouldTrack: boolean, run: () => T): T {
  const wasTracking = isTracking;
  isTracking = shouldTrack;
  try {
    return run();
  } finally {
    isTracking = wasTracking;
  }
}

/** Whether a read would give the same in this snapshot and lens. */
function holds(read: Read, query: Query, lens: Lens): boolean {
  const { question, name, answer, isDirty } = read;
  if (question === 'get') return !isDirty && lens.holds(query, name!, answer);
  if (question === 'has') return answer.value === lens.has(query, name!);
  return sameList(answer.value as string[], lens.names(query));
}

/** Whether all that was read through a view would give the same in this snapshot and lens. */
export function holdsAll(view: View, query: Query, lens: Lens): boolean {
  for (const read of view.reads.values()) if (!holds(read, query, lens)) return false;
  return true;
}

/** Whether a view is known to be right for this snapshot and lens, with no need to look at its reads. */
export const isAt = (view: View, query: Query, lens: Lens): boolean =>
  view.query === query && view.lens === lens && !view.needsCheck;

/** Moves a view to this snapshot and lens, unless something that it has read differs there. */
export function slide(view: View, query: Query, lens: Lens): boolean {
  if (!holdsAll(view, query, lens)) return false;
  view.needsCheck = false;
  view.query = query;
  view.lens = lens;
  return true;
}

function newRead(view: View, question: Read['question'], name = ''): Read {
  const { query, lens } = view;
  const before = view.inherited?.get(idOf(question, name));
  if (before && holds(before, query, lens)) return before;
  if (question === 'names') return { question, answer: { value: lens.names(query) } };
  const answer =
    question === 'has' ? { value: lens.has(query, name) } : lens.get(query, name, before?.answer);
  return { question, name, answer };
}

export function ask(view: View, question: Read['question'], name: string | symbol = ''): unknown {
  if (typeof name === 'symbol') return;
  // The list of names already tracks which are present, and `Object.keys` asks this of each.
  if (question === 'has' && view.reads.has(NAMES)) return view.lens.has(view.query, name);
  const id = idOf(question, name);
  const known = view.reads.get(id);
  if (known) return known.answer.value;

  view.owner?.beforeRead();
  const read = newRead(view, question, name);
  if (import.meta.env.DEV && isReactInspecting(view, name)) return read.answer.value;
  if (isTracking) {
    view.reads.set(id, read);
    view.owner?.onRead(read);
  }
  return read.answer.value;
}

/** Marks the values of these properties that their reader has mutated. Returns whether there are any. */
export function markMutatedAsDirty(view: View, names: string[]): boolean {
  const mutated = names
    .map((name) => view.reads.get(idOf('get', name)) ?? view.inherited?.get(idOf('get', name)))
    .filter((read) => read?.answer.isMutated?.());
  for (const read of mutated) read!.isDirty = true;
  view.needsCheck ||= mutated.length > 0;
  return mutated.length > 0;
}

/** Reads, and so subscribes to, all that a view shows. */
export const readAll = (view: View): Record<string, unknown> =>
  withTracking(true, () => {
    const names = ask(view, 'names') as string[];
    return Object.fromEntries(names.map((name) => [name, ask(view, 'get', name)]));
  });
