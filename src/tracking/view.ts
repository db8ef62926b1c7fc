import { sameList, type Query } from '../query/query.js';
import type { Lens } from './lens.js';

/** One Proxy, the snapshot that it reads from, and what has been read through it. */
export interface View {
  readonly proxy: object;
  readonly target: { search: string };
  query: Query;
  lens: Lens;
  /** The properties that were read, with what they gave. */
  readonly values: Map<string, unknown>;
  /** The properties whose presence was asked. */
  presence?: Set<string>;
  /** Whether the properties were listed. */
  isListed?: boolean;
}

/** How a view reaches the tracker that owns it. */
export interface ViewOwner {
  /** Called before each read, to bring the view up to date. */
  catchUp(view: View): void;
  /** Called at the first read of a property or, without one, of the list. */
  watch(view: View, name?: string): void;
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

/** Whether all that was read through a view would read the same from another snapshot. */
export function stillHolds(view: View, query: Query, lens: Lens): boolean {
  const { query: oldQuery, lens: oldLens } = view;
  for (const name of view.values.keys()) {
    if (!lens.same(oldLens.get(oldQuery, name), lens.get(query, name), name)) return false;
  }
  for (const name of view.presence ?? []) {
    if (oldLens.has(oldQuery, name) !== lens.has(query, name)) return false;
  }
  return !view.isListed || sameList(oldLens.names(oldQuery), lens.names(query));
}

/** @param inherited What the view before gave out. Unchanged values keep that identity. */
export function openView(
  owner: ViewOwner,
  query: Query,
  lens: Lens,
  inherited?: View['values'],
): View {
  function get(_: object, name: string | symbol): unknown {
    if (typeof name === 'symbol') return;
    owner.catchUp(view);
    const fresh = view.lens.get(view.query, name);
    const known = view.values.get(name) ?? inherited?.get(name);
    const value = known !== undefined && view.lens.same(known, fresh, name) ? known : fresh;
    if (isTracking) {
      if (!view.values.has(name)) owner.watch(view, name);
      view.values.set(name, value);
    }
    return value;
  }

  function has(_: object, name: string | symbol): boolean {
    if (typeof name === 'symbol') return false;
    owner.catchUp(view);
    // The list of names already says which are present.
    if (isTracking && !view.isListed) {
      (view.presence ??= new Set()).add(name);
      owner.watch(view, name);
    }
    return view.lens.has(view.query, name);
  }

  // Consoles print a Proxy's target without asking its traps, so the target shows the query.
  const target = { search: query.search };
  if (process.env.NODE_ENV !== 'production') {
    Object.defineProperty(target, Symbol.for('nodejs.util.inspect.custom'), {
      configurable: true,
      value: () => untracked(() => ({ ...view.proxy })),
    });
  }

  const view: View = {
    target,
    query,
    lens,
    values: new Map(),
    proxy: new Proxy(target, {
      get,
      has,
      ownKeys() {
        owner.catchUp(view);
        if (isTracking) {
          view.isListed = true;
          owner.watch(view);
        }
        return view.lens.names(view.query);
      },
      // A getter, because `Object.keys` asks for descriptors and must not subscribe to values.
      getOwnPropertyDescriptor: (_, name) =>
        has(_, name)
          ? { enumerable: true, configurable: true, get: () => get(_, name) }
          : undefined,
    }),
  };
  return view;
}
