// Lets `useQueryPending` ask the boundaries on screen, and ships none of their code with it.
import { shared } from '../../runtime/shared.js';
import type { Store } from '../../store/store.js';
import type { Connection } from '../provider/scope.js';

export interface Boundary {
  /** Whether hooks below it have yet to show a change to this query, in one of these keys or in any. */
  isBehindOn(store: Store, connection: Connection, keys: readonly string[] | undefined): boolean;
}

export const boundaries = /* @__PURE__ */ shared('boundaries', () => ({
  shown: new Set<Boundary>(),
  listeners: new Set<() => void>(),
}));
