import { own } from '../schema/keys.js';
import type { Lens } from './lens.js';

/** Shows an absent key as its default, which may be `undefined`, where a schema shows `null`. */
export const defaultsLens = (values: Lens, defaults: Record<string, unknown>): Lens => ({
  names: (query) => values.names(query),
  has: (query, name) => values.has(query, name),
  get: (query, name) => values.get(query, name) ?? own(defaults, name),
  same: (a, b, name) => values.same(a, b, name),
  topics: (name) => values.topics(name),
});
