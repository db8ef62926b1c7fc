// A real `URLSearchParams` that notes what is read from it, and keeps up with the keys that are not.
import { decodeEntry, splitEntries } from '../../../query/encoding.js';
import { changesBetween, sameList, type Changes, type Query } from '../../../query/query.js';
import { cached } from '../../../runtime/cached.js';
import type { Presenter } from '../../../react/delivery/follower.js';
import { readerOf } from '../../../react/dev/readers.js';
import type { ShownView } from '../../../tracking/proxy.js';
import { ask, NAMES, withTracking, type View } from '../../../tracking/view.js';
import type { EntriesLens } from './entries-lens.js';

interface Live {
  view: View;
  /** The query whose values the object has. */
  query: Query;
  /** Whether the entries are known to be in that query's order. It matters once someone lists them. */
  isInOrder: boolean;
}

/** The objects that follow a view. One that is not here is a plain `URLSearchParams`. */
const live = new WeakMap<URLSearchParams, Live>();

const shownBy = ({ lens, query }: View): Query => (lens as EntriesLens).shown(query);

// Every hook makes the same move, so the changes are found once.
const changesTo = /* @__PURE__ */ cached((after: Query) =>
  cached((before: Query): Changes => changesBetween(before, after)),
);

const entriesOf = /* @__PURE__ */ cached((query: Query) =>
  splitEntries(query.search).map(decodeEntry),
);

const keysInOrder = (query: Query): string[] => entriesOf(query).map(([key]) => key);

/** Appending what we have decoded takes half as long as having the platform parse the text. */
function fill(params: URLSearchParams, query: Query): void {
  const { append } = URLSearchParams.prototype;
  const entries = entriesOf(query);
  for (let at = 0; at < entries.length; at++) append.call(params, entries[at]![0], entries[at]![1]);
}

/** The platform may read the entries without calling a method, as for the body of a `fetch`. */
function onSlide(view: ShownView): void {
  const params = view.shown as URLSearchParams;
  const state = live.get(params);
  const next = shownBy(view);
  if (!state || next.search === state.query.search) return;
  const { append, set, delete: remove } = URLSearchParams.prototype;
  changesTo(next)(state.query).forEach(({ values }, key) => {
    if (values.length === 1) return set.call(params, key, values[0]!);
    remove.call(params, key);
    for (const value of values) append.call(params, key, value);
  });
  state.query = next;
  state.isInOrder = false;
}

/** The values of a key, which subscribes to them, unless the object is a snapshot. */
function readValues(params: URLSearchParams, key: string): string[] | undefined {
  const view = live.get(params)?.view;
  return view && (ask(view, 'get', String(key)) as string[]);
}

function readAll(params: URLSearchParams): void {
  const state = live.get(params);
  if (!state) return;
  ask(state.view, 'names');
  if (state.isInOrder) return;
  state.isInOrder = true;
  const { keys, delete: remove } = URLSearchParams.prototype;
  // The platform can only empty the object key by key, with a pass over all its entries for each.
  if (sameList([...keys.call(params)], keysInOrder(state.query))) return;
  for (const key of state.query.values.keys()) remove.call(params, key);
  fill(params, state.query);
}

/**
 * Stops updating an object, because the app is about to change it or expects it to stay as it is.
 * Subscribing to every key gets the component a fresh one with the next change.
 */
export function makeSnapshot(params: URLSearchParams): void {
  withTracking(true, () => readAll(params));
  live.delete(params);
}

/** Notes for the devtools where the app has called this method. */
function noteListing(params: URLSearchParams, method: object): void {
  const { owner, reads } = live.get(params)?.view ?? {};
  if (!owner || reads!.has(NAMES)) return;
  const listedAt = {};
  (Error as { captureStackTrace?(...args: object[]): void }).captureStackTrace?.(listedAt, method);
  readerOf(owner).listedAt = listedAt;
}

type Methods = Record<string | symbol, (this: URLSearchParams, ...args: string[]) => unknown>;

const LISTING = ['entries', 'keys', 'values', 'forEach', 'toString', Symbol.iterator];
const CHANGING = ['append', 'delete', 'set', 'sort'];

/** A subclass that notes what it is asked. */
function trackedClassOf(Base: typeof URLSearchParams): typeof URLSearchParams {
  class TrackedSearchParams extends Base {
    override get(key: string): string | null {
      const values = readValues(this, key);
      return values ? (values[0] ?? null) : super.get(key);
    }

    override getAll(key: string): string[] {
      return readValues(this, key)?.slice() ?? super.getAll(key);
    }

    override has(...args: [key: string, value?: string]): boolean {
      const view = live.get(this)?.view;
      if (view) ask(view, args[1] === undefined ? 'has' : 'get', String(args[0]));
      return super.has(...args);
    }

    override get size(): number {
      return [...this].length;
    }
  }

  const inherited = Base.prototype as unknown as Methods;
  const own = TrackedSearchParams.prototype as unknown as Methods;
  function precede(name: string | symbol, prepare: (params: URLSearchParams) => void): void {
    own[name] = function (...args) {
      if (import.meta.env.DEV) noteListing(this, own[name]!);
      prepare(this);
      return inherited[name]!.apply(this, args);
    };
  }
  for (const name of LISTING) precede(name, readAll);
  // A read-only class has methods of its own, which throw.
  if (Base === URLSearchParams) for (const name of CHANGING) precede(name, makeSnapshot);
  return TrackedSearchParams;
}

/** Shows each view as an instance of this class. */
export const presenterOf = /* @__PURE__ */ cached((Base: typeof URLSearchParams): Presenter => {
  const Tracked = trackedClassOf(Base);
  return {
    onSlide,
    open(query, lens, inherited) {
      const shownQuery = (lens as EntriesLens).shown(query);
      const shown = new Tracked();
      fill(shown, shownQuery);
      const view = { query, lens, reads: new Map(), inherited, owner: undefined, shown };
      live.set(shown, { view, query: shownQuery, isInOrder: true });
      return view;
    },
  };
});
