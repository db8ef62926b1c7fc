// Keeps the entries of a `URLSearchParams` in step with a view.
import { decodeEntry, splitEntries } from '../../../query/encoding.js';
import { changesBetween, type Changes, type Query } from '../../../query/query.js';
import { ask, type View } from '../../../tracking/view.js';
import type { EntriesLens } from './entries-lens.js';

/** What one `URLSearchParams` of ours follows, and how far it has. */
interface Progress {
  view: View;
  /** The query whose values it has. */
  query: Query;
  isInOrder: boolean;
  /** The app has changed it, and it is the app's own from then on. */
  isChanged?: boolean;
}

const progressOf = new WeakMap<URLSearchParams, Progress>();

const shownBy = ({ lens, query }: View): Query => (lens as EntriesLens).shown(query);

// All hooks make the same move, one after another.
let lastMove: { before: Query; after: Query; changes: Changes } | undefined;

function changesOnce(before: Query, after: Query): Changes {
  if (lastMove?.before !== before || lastMove.after !== after) {
    lastMove = { before, after, changes: changesBetween(before, after) };
  }
  return lastMove.changes;
}

/** Gives the object its view's values, at the cost of only those that have changed. */
function catchUp(params: URLSearchParams, progress: Progress): void {
  progress.view.owner?.beforeRead();
  const next = shownBy(progress.view);
  if (progress.isChanged || next.search === progress.query.search) return;
  const { append, set, delete: remove } = URLSearchParams.prototype;
  changesOnce(progress.query, next).forEach(({ values }, key) => {
    if (values.length === 1) return set.call(params, key, values[0]!);
    remove.call(params, key);
    for (const value of values) append.call(params, key, value);
  });
  progress.query = next;
  progress.isInOrder = false;
}

function putInOrder(params: URLSearchParams, progress: Progress): void {
  if (progress.isInOrder) return;
  const { append, delete: remove } = URLSearchParams.prototype;
  for (const key of progress.query.values.keys()) remove.call(params, key);
  for (const entry of splitEntries(progress.query.search)) append.apply(params, decodeEntry(entry));
  progress.isInOrder = true;
}

/** Each of these subscribes to what a method is about to use, and brings that up to date. */
export function readKey(params: URLSearchParams, question: 'get' | 'has', key: string): void {
  const progress = progressOf.get(params);
  if (!progress) return;
  ask(progress.view, question, String(key));
  catchUp(params, progress);
}

export function readAll(params: URLSearchParams): void {
  const progress = progressOf.get(params);
  if (!progress) return;
  ask(progress.view, 'names');
  catchUp(params, progress);
  putInOrder(params, progress);
}

/** Having read all, its hook gets a new object with the next change of any key. */
export function handOver(params: URLSearchParams): void {
  readAll(params);
  const progress = progressOf.get(params);
  if (progress) progress.isChanged = true;
}

export function createParams(view: View, Class: typeof URLSearchParams): URLSearchParams {
  const query = shownBy(view);
  const params = new Class(query.search);
  progressOf.set(params, { view, query, isInOrder: true });
  return params;
}

/** Brings the values up to date, and subscribes to nothing. */
export const refresh = (params: URLSearchParams): void => catchUp(params, progressOf.get(params)!);
