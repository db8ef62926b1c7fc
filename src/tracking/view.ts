import { hasMode } from '../query/mode.js';
import { sameList, type Query } from '../query/query.js';
import type { Lens } from './lens.js';

/** A question that was put to a lens, and the answer that was given out. */
export interface Read {
  question: 'get' | 'has' | 'names';
  /** The property, unless the question was for all their names. */
  name?: string;
  answer?: unknown;
}

/** The target of one Proxy: the snapshot that it reads from, and what has been read through it. */
export interface View {
  /** In development, for consoles, which print a Proxy's target without asking its traps. */
  search?: string;
  query: Query;
  lens: Lens;
  reads: Map<string, Read>;
  /** What the view before gave out. Unchanged values keep that identity. */
  inherited?: Map<string, Read>;
  /** Called before each answer, to bring the view up to date and to watch the read. */
  onRead?: (view: View, tracked: Read | false) => void;
}

let isTracking = true;

/** Runs a function whose reads subscribe to nothing. */
export function untracked<T>(run: () => T): T {
  const wasTracking = isTracking;
  isTracking = false;
  try {
    return run();
  } finally {
    isTracking = wasTracking;
  }
}

const isSame = (lens: Lens, { question, name }: Read, a: unknown, b: unknown): boolean =>
  question === 'get' ? lens.same(a, b, name!) : sameList([a].flat(), [b].flat());

/** Whether all that was read through a view would read the same in this snapshot and lens. */
export const holdsIn = (view: View, query: Query, lens: Lens): boolean =>
  [...view.reads.values()].every((read) =>
    isSame(
      lens,
      read,
      view.lens[read.question](view.query, read.name!),
      lens[read.question](query, read.name!),
    ),
  );

function ask(view: View, question: Read['question'], name?: string | symbol): unknown {
  if (typeof name === 'symbol') return;
  // The list of names already tracks which are present, and `Object.keys` asks this of each.
  if (question === 'has' && view.reads.has('names')) return view.lens.has(view.query, name!);
  const id = question + (name ?? '');
  const read: Read = { question, name, answer: undefined };
  view.onRead?.(view, isTracking && read);
  const fresh = view.lens[question](view.query, name!);
  const known = view.reads.get(id) ?? view.inherited?.get(id);
  if (isTracking) view.reads.set(id, read);
  return (read.answer =
    known && isSame(view.lens, read, known.answer, fresh) ? known.answer : fresh);
}

// Only a setter changes the query. As in react-use-query-params, assigning does nothing.
const ignore = (): boolean => true;

const traps: ProxyHandler<View> = {
  get: (view, name) => ask(view, 'get', name),
  has: (view, name) => ask(view, 'has', name) as boolean,
  ownKeys: (view) => ask(view, 'names') as string[],
  // A getter, because `Object.keys` asks for descriptors and must not subscribe to values.
  getOwnPropertyDescriptor: (view, name) =>
    ask(view, 'has', name)
      ? { enumerable: true, configurable: true, get: () => ask(view, 'get', name) }
      : undefined,
  set: ignore,
  defineProperty: ignore,
  deleteProperty: ignore,
};

export function proxyOf(view: View): object {
  const proxy = new Proxy(view, traps);
  if (hasMode && process.env.NODE_ENV !== 'production') {
    // Node can be told to print the values instead.
    Object.assign(view, {
      [Symbol.for('nodejs.util.inspect.custom')]: () => untracked(() => ({ ...proxy })),
    });
  }
  return proxy;
}
