import { createEvents } from '../../sources/events.js';
import { all, intercept, type RouterSource } from '../routing/router-source.js';
import { keepPending, type Transitions } from '../routing/transitions.js';
import { locationOf, navigate, type Routing } from './navigation.js';

/** For `MemoryRouter` and `createMemoryRouter`, whose history only the router can reach. */
export function memoryRouterSource(routing: Routing, transitions: Transitions): RouterSource {
  const { navigator, dataRouter } = routing;
  const { subscribe, emit } = createEvents();

  function connect(): () => void {
    let last = locationOf(routing);
    function announce(isReplace: boolean): void {
      const before = last;
      last = locationOf(routing);
      if (last === before) return;
      if (!isReplace || last.pathname !== before.pathname) emit('discard');
      emit('change');
    }

    if (dataRouter) {
      return all(
        dataRouter.subscribe(({ historyAction }) => announce(String(historyAction) === 'REPLACE')),
        intercept(dataRouter, 'navigate', (call, [to, options]) => {
          if (typeof to !== 'number' && !(options as { replace?: boolean })?.replace) emit('leave');
          return call();
        }),
      );
    }
    return all(
      ...(['push', 'replace', 'go'] as const).map((name) =>
        intercept(navigator, name, (call) => {
          if (name === 'push') emit('leave');
          call();
          announce(name === 'replace');
        }),
      ),
    );
  }

  return {
    path: () => locationOf(routing).pathname,
    read: () => locationOf(routing).search,
    // Our navigation would cancel one that is loading, even our own.
    delay: () => (dataRouter?.state.navigation.location ? 50 : 0),
    subscribe,
    connect,
    write(search, options) {
      // Without loaders, a navigation is done when the call returns.
      void navigate(routing, search, { replace: options.history === 'replace', shallow: true });
      if (dataRouter && !options.shallow) {
        keepPending(
          transitions,
          options,
          navigate(routing, search, { replace: true, shallow: false }),
        );
      }
    },
  };
}
