import type { ComponentType, ReactNode } from 'react';
import type { Values } from './products.js';

export type SetValues = (values: Partial<Values>, history?: 'push' | 'replace') => unknown;

/** One way to keep the catalogue's state in the URL. */
export interface Contender {
  createApp(Page: ComponentType): ReactNode;
  Link: ComponentType<{ to: string; children: ReactNode }>;
  /** @param keys Those that `select` reads, for a library that has to be told. */
  useSelect<Result>(keys: readonly (keyof Values)[], select: (values: Values) => Result): Result;
  /** It is called once, at the top, and may change with each render. */
  useSet(): SetValues;
  /** Whether each row asks if it is open or ticked. Otherwise the table tells its memoised rows. */
  rowsAsk: boolean;
  /** Goes around all that is heavy, where a library has a component that defers it. */
  Deferred?: ComponentType<{ children: ReactNode }>;
}
