import { keysOf, sameList, valuesOf } from '../query/query.js';
import { KEY_LIST } from '../store/subscriptions.js';
import type { Lens } from './lens.js';

/** Shows every key as an array of strings. Each reader gets a copy, which it is free to mutate. */
export const paramsLens: Lens = {
  names: keysOf,
  has: (query, key) => query.values.has(key),
  get: (query, key) => valuesOf(query, key).slice(),
  same: (a, b) => sameList(a as string[], b as string[]),
  topics: (key) => [key ?? KEY_LIST],
};
