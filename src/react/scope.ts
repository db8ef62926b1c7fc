import React, { type Context, type Provider } from 'react';
import type { Query } from '../query/query.js';
import type { InvalidValue } from '../schema/types.js';
import { browserStore } from '../sources/browser/browser-store.js';
import { shared } from '../sources/shared.js';
import type { Options } from '../store/options.js';
import type { Store } from '../store/store.js';
import type { Process, Writes } from '../store/write-queue.js';
import type { Lens } from '../tracking/lens.js';
import type { ShownView } from '../tracking/proxy.js';
import type { Reporter } from '../tracking/schema-lens.js';
import type { Tracker } from '../tracking/tracker.js';
import type { TrackOption } from './hook-options.js';

/** What the hooks get from the nearest provider. */
export interface Scope extends TrackOption {
  /** A hook that gives the store. */
  useStore(): Store;
  /** The query that the server rendered, if not an empty one. */
  serverQuery?(store: Store): Query;
  /** Whether the server's query is only a stand-in for the link's. */
  isPrerendered?: boolean;
  /** The keys that the providers above retain. */
  retain?: readonly string[];
  /** Under an adapter, the lists of keys that its source retains. Each provider adds its own. */
  retainedByRouter?: Set<readonly string[]>;
  /** Where `useStore` can change its answer, a hook that gives the last committed one. */
  useLatest?(store: Store): () => Store;
  /** Another way to bring a tracker's views to React. */
  useShown?(tracker: Tracker, lens: Lens, serverQuery: () => Query): ShownView;
  /** Another way to make a typed setter's writes, and its promise. */
  write?(store: Store, writes: Writes): Promise<URLSearchParams>;
  /** Comes with a provider, so that an app without one does not ship it. */
  reporterFor?(scope: Scope, store: Store): Reporter;
  /** The provider's settings. A function, so that new settings re-render no hook. */
  settings?(): Settings;
}

export interface Settings {
  defaultOptions?: Options;
  onInvalid?: (invalid: InvalidValue) => void;
  process?: Process;
}

const browserScope: Scope = { useStore: browserStore };

const page = /* @__PURE__ */ shared<{ context: Context<Scope>; provided?: true }>('scope', () => ({
  context: React.createContext(browserScope),
}));

/** The component that gives a scope to the hooks below it. */
export function scopeProvider(): Provider<Scope> {
  page().provided = true;
  return page().context.Provider;
}

/**
 * An update in React 19 checks the contexts of each sibling that it passes. Its `use` may be
 * skipped, so until some provider has rendered, our hooks add nothing to that cost.
 */
export function useScope(): Scope {
  const { use, useContext } = React as Partial<typeof React>;
  const { context, provided } = page();
  if (use && !provided) return browserScope;
  return (use ?? useContext!)(context);
}
