import { all } from '../../runtime/callbacks.js';
import { hasHistory } from '../../sources/browser/browser-store.js';
import { browserEntry, heldEntry } from '../shared/entry.js';
import { withoutHashScroll } from '../shared/hash-scroll.js';
import type { Router } from '../shared/router.js';
import { routerSource, type RouterSource } from '../shared/router-source.js';
import { browserPlace, correctIndexOnPop } from './browser-place.js';
import type { HistoryNavigator } from './declarative-router.js';
import { dataMemoryHistory, declarativeMemoryHistory } from './memory-history.js';
import { checkNavigation } from './parts.js';
import { reactRouter, type Routing } from './router.js';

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
  const entry = browserEntry(place);
  return routerSource(entry, {
    ...router,
    canGoFirst: true,
    wants: (notice) => shouldNotify() || !notice.shallow,
    follow(search, notice) {
      const navigate = (): Promise<unknown> =>
        withoutHashScroll(() => router.follow(search, notice));
      if (import.meta.env.DEV && notice.shallow) {
        return checkNavigation(entry, data, navigate);
      }
      return navigate();
    },
    connect: (events) => all(router.connect(events), data && correctIndexOnPop()),
  });
}

export function reactRouterSource(routing: Routing): RouterSource {
  const inMemory = isInMemory(routing);
  const router = reactRouter(routing, inMemory);
  return inMemory ? memorySource(routing, router) : browserSource(routing, router);
}
