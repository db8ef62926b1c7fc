import type { Query } from '../query/query.js';
import type { Topic } from '../store/listeners.js';

/**
 * A value for one reader. App code may mutate it, so a lens keeps beside it whatever it needs to
 * tell whether the answer still holds.
 */
export interface Answer {
  readonly value: unknown;
  /** Only a copy that was made for this reader can tell. */
  isMutated?(): boolean | undefined;
}

/** Presents a query as an object: which properties it has, and what they hold. */
export interface Lens {
  names(query: Query): string[];
  has(query: Query, name: string): boolean;
  /** @param before An answer that no longer holds, whose unchanged parts may be used again. */
  get(query: Query, name: string, before?: Answer): Answer;
  /** Whether an answer is still right. An earlier lens of the same kind may have given it. */
  holds(query: Query, name: string, answer: Answer): boolean;
  /** A mounted reader follows a property or, without one, the list of names. Returns its topics. */
  watch(query: Query, name?: string): Topic[];
  /** The prototype of a plain copy, if not the usual one. */
  readonly copyPrototype?: object;
}
