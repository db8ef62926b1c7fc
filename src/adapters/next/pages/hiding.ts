import { withoutKeys, type Keys } from '../../shared/segments.js';
import { maskedKeys, stateFor } from './entry.js';
import type { PagesRouter } from './next-router.js';

/** Which keys the hooks get beside those of the URL, and what a write does to them. */
export interface Hiding {
  /** Those of the current entry. */
  keys(router: PagesRouter): Keys;
  /** Those that a server knows of too, given the query of its URL. */
  rendered(router: PagesRouter, shown: string): Keys;
  /** What the URL gets of a query that is being written. */
  shown(router: PagesRouter, search: string): string;
  /** The state of an entry that has this query, and shows this URL. */
  state(router: PagesRouter, search: string, href: string): unknown;
}

/** The keys behind a link's mask, which stay hidden when they are written. */
export const MASKS: Hiding = {
  keys: maskedKeys,
  rendered: () => [],
  shown: (router, search) =>
    withoutKeys(
      search,
      maskedKeys(router).map(([key]) => key),
    ),
  state: stateFor,
};
