import React from 'react';
import type { Query } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { shared } from '../../runtime/shared.js';
import type { Reporter } from '../../schema/reading/schema-lens.js';
import type { Mapping } from '../../schema/keys/url-keys.js';
import type { HookOptions, TrackOption } from '../../schema/options.js';
import type { InvalidValue } from '../../schema/types.js';
import type { Refusal, writeChanges } from '../../schema/writing/write-values.js';
import { browserStore } from '../../sources/browser/browser-store.js';
import type { Retained } from '../../sources/retained.js';
import type { Store } from '../../store/store.js';
import type { Process } from '../../store/write.js';
import type { Subscription, ShownPage } from '../../tracking/subscription.js';
import type { Feed, FollowerOptions, Schedule } from '../delivery/follower.js';

/** How hooks reach the query: in the browser's URL, through an adapter, or in a provider's source. */
export interface Connection {
  /** A hook that gives the store. */
  useStore(): Store;
  /** Under an adapter, the page that is being rendered. */
  page?: ShownPage;
  /** A hook, for a router that renders a navigation before it changes the URL: the query of that render. */
  useQueryAhead?(subscription: Subscription): Query | undefined;
  /** The query that the server rendered, if not an empty one. */
  serverQuery?(store: Store): Query;
  /** Whether the server rendered without knowing the link's query, as for a static page. */
  isPrerendered?: boolean;
  /** Whether a router's adapter gives the store. */
  hasAdapter?: boolean;
  /** Under an adapter, the keys that its providers carry along. */
  retained?: Retained;
}

/** The props that a provider passes on to those below it. */
export interface Inherited {
  /** Options for the hooks below, where neither hook, parser nor call gives them. */
  defaultOptions?: HookOptions | undefined;
  /** Hears once of each invalid value in a link. Without it, they are warnings in development. */
  onInvalid?: ((invalid: InvalidValue) => void) | undefined;
  /** Gets the last word on each query before it is written. */
  processUrlSearchParams?: ((search: URLSearchParams) => URLSearchParams) | undefined;
}

/** What providers add to the hooks. It is their code, so an app without one does not ship it. */
export interface Settings extends TrackOption {
  retain: readonly string[];
  /** Hears of each render of a typed hook, where keys are retained. */
  noteRetained?(binding: { scope: Scope; options?: HookOptions } & Mapping): void;
  /** The latest props, over those of the providers above. New ones render no hook. */
  latest(): Inherited;
  /** Reports the problems of a link, and the values that a setter left out. */
  report: Reporter;
  reportRefusal(refusal: Refusal): void;
  /** For the writes of one call. */
  process(): Process | undefined;
  /** Has a typed setter's writes go through `processUrlSearchParams`, and its promise reject for that. */
  withProcess(write: typeof writeChanges): typeof writeChanges;
}

/**
 * How the hooks get each change, if not at once. It carries the code for that, so other apps ship
 * none.
 */
export interface Scheduling {
  feedOf(store: Store, connection: Connection): Feed;
  follow(feed: Feed, options: FollowerOptions): Subscription;
  /** Where each hook updates by itself, as under `QueryTransitions`: runs its state update. */
  schedule?: Schedule;
  /**
   * Where all hooks update together, as under `QueryDeferred`: a hook that gives this render's
   * query.
   */
  useQuery?(store: Store, connection: Connection): Query;
}

/** What the hooks get from the providers above them. */
export interface Scope {
  connection: Connection;
  settings?: Settings;
  scheduling?: Scheduling;
  /** Makes a typed setter's writes and its promise, if not `writeChanges`. */
  write?: typeof writeChanges;
}

const browserScope: Scope = { connection: { useStore: browserStore } };

interface SharedContext {
  context: React.Context<Scope>;
  /** Whether any provider has rendered. */
  provided?: true;
}

// Copies of this package share a context only if they have the same React, as no other can read it.
const contexts = /* @__PURE__ */ shared('scopes', () =>
  cached((create: typeof React.createContext): SharedContext => ({
    context: create(browserScope),
  })),
);

let own: SharedContext | undefined;

function page(): SharedContext {
  own ??= contexts()(React.createContext);
  return own;
}

/**
 * During an update, React 19 checks the contexts of each component that it passes, which adds up
 * over thousands of hooks. `use` may be called conditionally, so we read none until a provider has
 * rendered.
 */
export function useScope(): Scope {
  const { use, useContext } = React as Partial<typeof React>;
  const { context, provided } = page();
  if (use && !provided) return browserScope;
  return (use ?? useContext!)(context);
}

/** Gives the hooks below it these parts of a scope, and the others from above. */
export function ScopeProvider(
  props: Partial<Scope> & { children?: React.ReactNode },
): React.ReactElement {
  const outer = useScope();
  const { connection, settings, scheduling, write } = { ...outer, ...props };
  const value = React.useMemo(
    () => ({ connection, settings, scheduling, write }),
    [connection, settings, scheduling, write],
  );
  page().provided = true;
  return React.createElement(page().context.Provider, { value }, props.children);
}
