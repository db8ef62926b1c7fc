import type { Location, Navigator, Path } from 'react-router';
import { onOwnOrigin } from '../../query/url.js';
import { all } from '../../runtime/callbacks.js';
import { historyWatcher } from '../../sources/browser/history-watcher.js';
import { canRedefine } from '../shared/patching/can-redefine.js';
import { intercept } from '../shared/patching/intercept.js';
import { isLinkClick, type Navigation } from '../shared/sync/router.js';
import type { ReactRouter, Routing } from './routing.js';

/** A declarative router's navigator is its history. */
export type HistoryNavigator = Navigator & { location: Location<unknown> };

/** Whether it is the adapter, and not the router, that is reading a navigator's location. */
export const ownRead = { isRunning: false };

export function locationOf(navigator: HistoryNavigator): Location<unknown> {
  ownRead.isRunning = true;
  const { location } = navigator;
  ownRead.isRunning = false;
  return location;
}

/** A path to give the navigator, which would load another site for one that starts with two slashes. */
export function ownPath(navigator: HistoryNavigator, pathname: string): string {
  // In memory and in a hash, two slashes are harmless, and the `/.` that we add would stay in the
  // path.
  const isInUrl = !('index' in navigator) && navigator.createHref({ pathname }) === pathname;
  return isInUrl ? onOwnOrigin(pathname) : pathname;
}

/**
 * After a call, the router reads its path from the URL. By then we have put back a path that the
 * app renamed, so for this call the navigator shows the router's own path.
 */
function showingPath(navigator: HistoryNavigator, pathname: string, call: () => void): void {
  const own = Object.getOwnPropertyDescriptor(navigator, 'location');
  if (!own?.get || !own.configurable || navigator.location.pathname === pathname) return call();
  const get = (): Location => ({ ...(own.get!.call(navigator) as Location), pathname });
  Object.defineProperty(navigator, 'location', { get });
  try {
    call();
  } finally {
    Object.defineProperty(navigator, 'location', own);
  }
}

/** React Router in declarative mode, which has no loaders and is never busy. */
export function declarativeRouter(routing: Routing, isInMemory: boolean): ReactRouter {
  const navigator = routing.navigator as HistoryNavigator;
  let isOwnCall = false;
  // The path that it has rendered or is about to, which the app may since have renamed in the URL.
  let pathname: string;
  let key: string | undefined;

  function notePath(): void {
    ({ pathname, key } = locationOf(navigator));
  }

  return {
    isBusy: () => false,
    currentKey: () => (canRedefine(navigator, 'push') ? key : undefined),
    follow(search, { history }) {
      const { hash, state } = navigator.location;
      const to = { pathname: ownPath(navigator, pathname), search, hash };
      isOwnCall = true;
      try {
        showingPath(navigator, pathname, () =>
          navigator[isInMemory ? history : 'replace'](to, state),
        );
      } finally {
        isOwnCall = false;
      }
      return Promise.resolve();
    },
    connect({ onNavigate, onTraverse }) {
      const watch = (name: 'push' | 'replace' | 'go'): (() => void) | undefined =>
        intercept(navigator, name, (call, [to, , options]) => {
          if (name === 'go') onTraverse();
          else if (!isOwnCall) {
            // The router's setter and `navigate` look alike here, unless there is no query.
            const isExact =
              (options as Partial<Navigation> | undefined)?.isExact ||
              isLinkClick() ||
              (name === 'push' && !(to as Partial<Path>).search);
            onNavigate({ isPush: name === 'push', isExact, from: routing.renderedSearch() });
          }
          call();
          if (name !== 'go' || isInMemory) notePath();
        });

      notePath();
      return all(
        watch('push'),
        watch('replace'),
        watch('go'),
        isInMemory
          ? undefined
          : historyWatcher().subscribe((event) => {
              if (event === 'popstate' || event === 'announce') notePath();
            }),
      );
    },
  };
}
