import type { DataRouter, Navigator } from 'react-router';
import type { Router } from '../shared/sync/router.js';
import type { KeepPending } from '../shared/sync/keep-pending.js';

/** The parts of React Router, in either mode, that the adapter uses. */
export interface RouterParts {
  navigator: Navigator;
  /** Absent in declarative mode. */
  data: DataRouter | undefined;
}

/** The router's parts, and what the provider knows. */
export interface Routing extends RouterParts {
  /** The `notifyRouter` prop. */
  shouldNotify(): boolean;
  /** The query that the router's hooks have, which its setter and its forms build on. */
  renderedSearch(): string;
  /** Calls a listener each time that React commits another location. */
  onCommit(listener: () => void): () => void;
  keepPending: KeepPending;
  /** A data router has just given React a new state. */
  onUpdate(): void;
}

export interface ReactRouter extends Router {
  /** Hears of each write before it is made. */
  onWrite?(): void;
  /** The key of the last entry that it has made or read. */
  currentKey(): string | undefined;
}
