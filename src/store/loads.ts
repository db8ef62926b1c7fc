import type { QuerySource } from './source.js';

/** What an adapter tells `useQueryPending` of its router's data. */
export interface Loads {
  /** Whether the router has yet to get the data for the current query, or for a link on the page. */
  isLoading(): boolean;
  /** The keys that a link is loading other values for. The query gets them only afterwards. */
  linkedKeys(): string[];
  /** Calls the listener when that may have changed, until the returned function is called. */
  subscribe(listener: () => void): () => void;
  /** Resolves once React has committed what the router has given it so far. */
  nextCommit?(): Promise<void> | undefined;
}

export const loadsOf = (source: QuerySource): Loads | undefined =>
  (source as { loads?: Loads }).loads;
