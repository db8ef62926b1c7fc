import type { DataRouter, Navigator } from 'react-router';
import { hasHistory } from '../../sources/browser-store.js';
import { browserEntry, heldEntry } from '../routing/entry.js';
import { withoutHashScroll } from '../routing/hash-scroll.js';
import { all } from '../routing/intercept.js';
import type { Router } from '../routing/router.js';
import { routerSource, type RouterSource } from '../routing/router-source.js';
import type { Transitions } from '../routing/transitions.js';
import { browserPlace, correctIndexOnPop } from './browser-place.js';
import { dataRouter } from './data-router.js';
import { declarativeRouter, type HistoryNavigator } from './declarative-router.js';
import { dataMemoryHistory, declarativeMemoryHistory } from './memory-history.js';

/** React Router in either mode. */
export interface Routing {
  navigator: Navigator;
  data: DataRouter | undefined;
  /** The `notifyRouter` prop. */
  shouldNotify(): boolean;
  renderedSearch(): string;
  transitions: Transitions;
}

/** The router does not say which history it has, but only a browser's percent-encodes. */
function isInMemory({ navigator, data }: Routing): boolean {
  if ('index' in navigator || !hasHistory()) return true;
  const encode = navigator.encodeLocation ?? data?.encodeLocation;
  if (encode) return encode('/a b').pathname === '/a b';
  // Before 6.4.4, all we have is whether the browser is where the router is.
  return !!data && !location.href.includes(data.createHref({ ...data.state.location, search: '' }));
}

function memorySource({ navigator, data, shouldNotify }: Routing, router: Router): RouterSource {
  const history = data
    ? dataMemoryHistory(data)
    : declarativeMemoryHistory(navigator as HistoryNavigator);
  return routerSource(heldEntry(history), {
    ...router,
    // We hear of each change to its memory, and only when its state already has it.
    knownSearch: undefined,
    // Only the router can add an entry to its memory.
    wants: (notice) => shouldNotify() || !notice.shallow || notice.history === 'push',
  });
}

function browserSource({ navigator, data, shouldNotify }: Routing, router: Router): RouterSource {
  const place = browserPlace(navigator.createHref({ pathname: '/' }).includes('#'));
  return routerSource(browserEntry(place), {
    ...router,
    wants: (notice) => shouldNotify() || !notice.shallow,
    follow: (search, notice) => withoutHashScroll(() => router.follow(search, notice)),
    connect: (events) => all(router.connect(events), data && correctIndexOnPop()),
  });
}

export function reactRouterSource(routing: Routing): RouterSource {
  const { navigator, data, renderedSearch, transitions } = routing;
  const inMemory = isInMemory(routing);
  const router = data
    ? dataRouter(data, inMemory, transitions)
    : declarativeRouter(navigator as HistoryNavigator, inMemory);
  return (inMemory ? memorySource : browserSource)(routing, { ...router, renderedSearch });
}
