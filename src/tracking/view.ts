import { sameList, type Query } from '../query/query.js';
import type { Lens } from './lens.js';

/** A question that was put to a lens, and the answer that was given out. */
export interface Read {
  question: 'get' | 'has' | 'names';
  /** The property, unless the question was for all their names. */
  name?: string;
  answer?: unknown;
}

/** One Proxy, the snapshot that it reads from, and what has been read through it. */
export interface View {
  proxy: object;
  readonly target: { search: string };
  query: Query;
  lens: Lens;
  readonly reads: Map<string, Read>;
  /** What the view before gave out. Unchanged values keep that identity. */
  readonly inherited: View['reads'] | undefined;
  /** Called before each answer, to bring the view up to date and to watch a tracked read. */
  readonly onRead: (view: View, tracked: Read | false) => void;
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

const ask = (query: Query, lens: Lens, { question, name }: Read): unknown =>
  lens[question](query, name!);

const isSame = (lens: Lens, { question, name }: Read, a: unknown, b: unknown): boolean =>
  question === 'get' ? lens.same(a, b, name!) : sameList([a].flat(), [b].flat());

/** Whether all that was read through a view would read the same from another snapshot. */
export const stillHolds = (view: View, query: Query, lens: Lens): boolean =>
  [...view.reads.values()].every((read) =>
    isSame(lens, read, ask(view.query, view.lens, read), ask(query, lens, read)),
  );

function answer(view: View, question: Read['question'], name?: string | symbol): unknown {
  if (typeof name === 'symbol') return;
  const id = name === undefined ? question : question + name;
  const read: Read = { question, name };
  // The list of names already says which are present.
  const isTracked = isTracking && !(question === 'has' && view.reads.has('names'));
  view.onRead(view, isTracked && read);
  const fresh = ask(view.query, view.lens, read);
  const known = view.reads.get(id) ?? view.inherited?.get(id);
  read.answer = known && isSame(view.lens, read, known.answer, fresh) ? known.answer : fresh;
  if (isTracked) view.reads.set(id, read);
  return read.answer;
}

// Each view is its Proxy's handler, so that all views share these functions.
const traps: ProxyHandler<object> & ThisType<View> = {
  get(_, name) {
    return answer(this, 'get', name);
  },
  has(_, name) {
    return answer(this, 'has', name) as boolean;
  },
  ownKeys() {
    return answer(this, 'names') as string[];
  },
  // A getter, because `Object.keys` asks for descriptors and must not subscribe to values.
  getOwnPropertyDescriptor(_, name) {
    if (!answer(this, 'has', name)) return;
    return { enumerable: true, configurable: true, get: () => answer(this, 'get', name) };
  },
  // Only a setter changes the query. As in react-use-query-params, assigning does nothing.
  set: () => true,
};

export function openView(
  query: Query,
  lens: Lens,
  onRead: View['onRead'],
  inherited?: View['reads'],
): View {
  // Consoles print a Proxy's target without asking its traps, so the target shows the query.
  const target = { search: query.search };
  const view = {
    __proto__: traps,
    target,
    query,
    lens,
    onRead,
    inherited,
    reads: new Map(),
  } as unknown as View;
  view.proxy = new Proxy(target, view as ProxyHandler<object>);
  if (process.env.NODE_ENV !== 'production') {
    Object.defineProperty(target, Symbol.for('nodejs.util.inspect.custom'), {
      configurable: true,
      value: () => untracked(() => ({ ...view.proxy })),
    });
  }
  return view;
}
