// What a hook's setter and `queryStore` share.
import type { Query } from '../../query/query.js';
import type { Store } from '../../store/store.js';
import type { Answer } from '../../tracking/lens.js';
import type { Mapping } from '../keys/url-keys.js';
import type { Options } from '../options.js';
import { SchemaLens } from '../reading/schema-lens.js';
import type { Fields } from '../types.js';
import { keepGiven } from './given-values.js';
import { changesFor, writeChanges, type Writer } from './write-values.js';

export type Update = Fields | null | ((current: Fields) => Fields | null);

/** A fresh copy of each of a schema's values. */
export function answersIn(mapping: Mapping, query: Query): [name: string, answer: Answer][] {
  const lens = new SchemaLens(mapping);
  return lens.names().map((name) => [name, lens.get(query, name)]);
}

export const toFields = (answers: [string, Answer][]): Fields =>
  Object.fromEntries(answers.map(([name, { value }]) => [name, value]));

/** Runs an updater, if it is one. `untouched` has the names whose objects it only passed along. */
export function resolveUpdate(
  mapping: Mapping,
  store: Store,
  update: Update,
): [patch: Fields | null, untouched: Set<string>] {
  if (typeof update !== 'function') return [update && { ...update }, new Set()];
  const answers = answersIn(mapping, store.read());
  const patch = update(toFields(answers));
  const untouched = answers.filter(
    ([name, answer]) => patch?.[name] === answer.value && answer.isMutated?.() === false,
  );
  return [patch && { ...patch }, new Set(untouched.map(([name]) => name))];
}

/**
 * A key's options in one call. With `readBack: false`, every reader would get the updater's copy of
 * an object that it left as it was.
 */
export const unlessUntouched = (options: Options, isUntouched: boolean): Options =>
  isUntouched ? { ...options, readBack: true } : options;

/** Writes values of a schema. If it throws, nothing has changed. */
export function writePatch(
  mapping: Mapping,
  store: Store,
  patch: Fields | null,
  writer: Writer,
  write = writeChanges,
): Promise<URLSearchParams> {
  const changes = changesFor(mapping, store.read(), patch, { ...writer, isSetter: true });
  store.observers.add(keepGiven);
  return write(store, changes);
}
