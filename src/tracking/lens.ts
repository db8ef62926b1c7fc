import type { Query } from '../query/query.js';
import type { Topic } from '../store/subscriptions.js';

/** Presents a query as an object: which properties it has, and what they hold. */
export interface Lens {
  names(query: Query): string[];
  has(query: Query, name: string): boolean;
  get(query: Query, name: string): unknown;
  /** Whether a reader of this property could not tell the two values apart. */
  same(a: unknown, b: unknown, name: string): boolean;
  /** What to watch for changes to a property or, without one, to the list of names. */
  topics(name?: string): Topic[];
}
