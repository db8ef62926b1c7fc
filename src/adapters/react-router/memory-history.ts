import { createPath, type DataRouter, type Location } from 'react-router';
import { all } from '../../runtime/callbacks.js';
import type { HistoryEvent } from '../../sources/browser/history-watcher.js';
import type { RouterHistory } from '../shared/sync/entry.js';
import { intercept } from '../shared/patching/intercept.js';
import type { HistoryNavigator } from './declarative-router.js';
import type { Routing } from './routing.js';
import { subscribeSecond } from './subscribe.js';

const EVENTS = { PUSH: 'pushState', REPLACE: 'replaceState', POP: 'popstate' } as const;

function memoryHistory(
  locationOf: () => Location,
  onAction: (listener: (action: keyof typeof EVENTS) => void) => () => void,
): RouterHistory {
  return {
    path: () => locationOf().pathname,
    read: () => locationOf().search,
    isInBrowser: () => false,
    subscribe(listener: (event: HistoryEvent) => void) {
      let last = locationOf();
      return onAction((action) => {
        const next = locationOf();
        if (next.key === last.key && createPath(next) === createPath(last)) return;
        last = next;
        listener(EVENTS[action]);
      });
    },
  };
}

/** The history of `createMemoryRouter`, or of a data router in a frame. */
export const dataMemoryHistory = (router: DataRouter): RouterHistory =>
  memoryHistory(
    () => router.state.location,
    (listener) => subscribeSecond(router, ({ historyAction }) => listener(historyAction)),
  );

/** The history of `<MemoryRouter>` or of a frame, which takes no listener beside the router's own. */
export const declarativeMemoryHistory = (
  navigator: HistoryNavigator,
  onCommit: Routing['onCommit'],
): RouterHistory =>
  memoryHistory(
    () => navigator.location,
    (listener) =>
      all(
        ...(['push', 'replace', 'go'] as const).map((name) =>
          intercept(navigator, name, (call) => {
            call();
            listener(({ push: 'PUSH', replace: 'REPLACE', go: 'POP' } as const)[name]);
          }),
        ),
        // Back in a frame calls none of those.
        onCommit(() => listener('POP')),
      ),
  );
