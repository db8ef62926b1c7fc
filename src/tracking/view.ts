import { sameList, type Query } from '../query/query.js';
import type { Lens } from './lens.js';

/** A question that was put to a lens, and the answer that was given out. */
export interface Read {
  question: 'get' | 'has' | 'names';
  /** The property, unless the question was for all their names. */
  name?: string;
  answer?: unknown;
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

/**
 * One Proxy, the snapshot that it reads from, and what has been read through it. A view is its
 * Proxy's handler, and a class so that thousands of them share their functions.
 */
export class View implements ProxyHandler<object> {
  readonly reads = new Map<string, Read>();
  readonly proxy: object;
  // Consoles print a Proxy's target without asking its traps, so the target shows the query.
  readonly target: { search: string };

  /**
   * @param onRead Called before each answer, to bring the view up to date and to watch the read.
   * @param inherited What the view before gave out. Unchanged values keep that identity.
   */
  constructor(
    public query: Query,
    public lens: Lens,
    private onRead?: (view: View, tracked: Read | false) => void,
    private inherited?: Map<string, Read>,
  ) {
    this.target = { search: query.search };
    this.proxy = new Proxy(this.target, this);
    if (process.env.NODE_ENV !== 'production') {
      Object.defineProperty(this.target, Symbol.for('nodejs.util.inspect.custom'), {
        configurable: true,
        value: () => untracked(() => ({ ...this.proxy })),
      });
    }
  }

  /** Moves to another snapshot, unless something that was read would read differently there. */
  slide(query: Query, lens: Lens): boolean {
    for (const read of this.reads.values()) {
      const before = this.lens[read.question](this.query, read.name!);
      if (!isSame(lens, read, before, lens[read.question](query, read.name!))) return false;
    }
    this.query = query;
    this.lens = lens;
    this.target.search = query.search;
    return true;
  }

  private answer(question: Read['question'], name?: string | symbol): unknown {
    if (typeof name === 'symbol') return;
    const id = question + (name ?? '');
    const read: Read = { question, name, answer: undefined };
    // The list of names already says which are present.
    const isTracked = isTracking && !(question === 'has' && this.reads.has('names'));
    this.onRead?.(this, isTracked && read);
    const fresh = this.lens[question](this.query, name!);
    const known = this.reads.get(id) ?? this.inherited?.get(id);
    read.answer = known && isSame(this.lens, read, known.answer, fresh) ? known.answer : fresh;
    if (isTracked) this.reads.set(id, read);
    return read.answer;
  }

  get(_: object, name: string | symbol): unknown {
    return this.answer('get', name);
  }

  has(_: object, name: string | symbol): boolean {
    return !!this.answer('has', name);
  }

  ownKeys(): string[] {
    return this.answer('names') as string[];
  }

  // A getter, because `Object.keys` asks for descriptors and must not subscribe to values.
  getOwnPropertyDescriptor(_: object, name: string | symbol): PropertyDescriptor | undefined {
    if (!this.answer('has', name)) return;
    return { enumerable: true, configurable: true, get: () => this.answer('get', name) };
  }

  // Only a setter changes the query. As in react-use-query-params, assigning does nothing.
  set(): boolean {
    return true;
  }
}
