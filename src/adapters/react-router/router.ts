import type { DataRouter, Navigator } from 'react-router';
import type { Router } from '../shared/router.js';
import type { Transitions } from '../shared/transitions.js';
import { dataRouter } from './data-router.js';
import { declarativeRouter, type HistoryNavigator } from './declarative-router.js';

/** React Router in either mode. */
export interface Routing {
  navigator: Navigator;
  data: DataRouter | undefined;
  /** The `notifyRouter` prop. */
  shouldNotify(): boolean;
  renderedSearch(): string;
  transitions: Transitions;
}

export function reactRouter(routing: Routing, isInMemory: boolean): Router {
  const { navigator, data, renderedSearch, transitions } = routing;
  const router = data
    ? dataRouter(data, isInMemory, transitions)
    : declarativeRouter(navigator as HistoryNavigator, isInMemory);
  return { ...router, renderedSearch };
}
