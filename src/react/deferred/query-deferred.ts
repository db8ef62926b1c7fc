'use client';

import React, {
  createContext,
  createElement,
  Fragment,
  useContext,
  useEffect,
  useRef,
  useState,
} from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useSyncExternalStore } from 'use-sync-external-store/shim';
import type { Store } from '../../store/store.js';
import { Follower } from '../delivery/follower.js';
import { ScopeProvider, useScope, type Scheduling, type Connection } from '../provider/scope.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useEarlyEffect } from '../lifecycle/use-latest.js';
import { usePeek } from '../internals/use-peek.js';
import { useWhileHydrating } from '../lifecycle/use-while-hydrating.js';
import { Clock } from './clock.js';
import type { DeferredFeed } from './feed.js';
import { checkForLaggingField } from '../dev/field-check.js';

type QueryDeferredProps = {
  children?: ReactNode;
  /** Puts something around the children that shows whether they are behind the URL. */
  wrap?: ((children: ReactNode, isBehind: boolean) => ReactNode) | undefined;
};

// The boundary's state is a count of changes, from which all hooks of one render get the same query.
const Tick = /* @__PURE__ */ createContext<number | null>(null);

const OuterClock = /* @__PURE__ */ createContext<Clock | null>(null);

interface DeferredScheduling extends Scheduling {
  feedOf(store: Store, connection: Connection): DeferredFeed;
}

function schedulingOf(clock: Clock): DeferredScheduling {
  const feedOf = (store: Store, connection: Connection): DeferredFeed =>
    clock.feedsAt(connection.useStore)(store);
  return {
    feedOf,
    follow: (feed, options) => new Follower(feed, options),
    useQuery(store, connection) {
      const feed = feedOf(store, connection);
      // A hook that renders while a change is on its way may be new, or read more, so that the change
      // did not update it. React may not commit a later update with that change, but it does a context.
      const isBehind = (tick: number): boolean =>
        tick < clock.sent && feed.queryAt(tick) !== feed.queryAt(clock.sent);
      return feed.queryAt(usePeek(Tick, isBehind)!);
    },
  };
}

/**
 * Finds out whether React is holding transitions back, as it does during an async action. A
 * deferred value is rendered after the transitions that can be, and is not held back itself.
 */
function HoldDetector({ clock }: { clock: Clock }): null {
  const getSent = (): number => clock.sent;
  const tick = React.useDeferredValue(useSyncExternalStore(clock.subscribe, getSent, getSent));
  useEffect(() => clock.checkForHold(tick), [clock, tick]);
  return null;
}

/** Children that get the query by props wait too, so the boundary counts changes even with no hook. */
function Watcher({ scheduling }: { scheduling: DeferredScheduling }): null {
  const { connection } = useScope();
  const feed = scheduling.feedOf(connection.useStore(), connection);
  useCommitEffect(() => feed.connect(), [feed]);
  return null;
}

/** On Next's server, asking for the store would keep the page from being static. */
function InBrowser({ scheduling }: { scheduling: DeferredScheduling }): ReactElement | null {
  return useWhileHydrating(() => true) ? null : createElement(Watcher, { scheduling });
}

function Boundary({ children, wrap }: QueryDeferredProps): ReactElement {
  const outer = useContext(OuterClock);
  const [clock] = useState(() => new Clock());
  const [scheduling] = useState(() => schedulingOf(clock));
  const [tick, setTick] = useState(0);
  clock.rendered = Math.max(clock.rendered, tick);
  const latest = useSyncExternalStore(
    clock.subscribe,
    () => clock.latest,
    () => 0,
  );
  const isBehind = useSyncExternalStore(
    clock.subscribe,
    () => !!wrap && clock.isBehindAt(tick),
    () => false,
  );

  // A parent that reads the same key gives us new children at once. They too wait for the transition.
  const onScreen = useRef(children);
  const shown = tick === latest ? children : onScreen.current;
  const holdsChildren = shown !== children;
  useEarlyEffect(() => {
    onScreen.current = shown;
    clock.setTick = setTick;
    clock.committed = tick;
    clock.holdsChildren = holdsChildren;
  });
  useCommitEffect(() => clock.show(outer), [clock, outer]);
  useCommitEffect(() => clock.afterCommit(), [clock, tick]);
  useCommitEffect(() => clock.notify(), [clock, holdsChildren]);
  if (import.meta.env.DEV) {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the mode never changes while an app runs
    useEffect(() => clock.subscribe(() => checkForLaggingField(scheduling)), [clock, scheduling]);
  }

  const content = createElement(
    OuterClock.Provider,
    { value: clock },
    createElement(
      Tick.Provider,
      { value: tick },
      createElement(ScopeProvider, { scheduling }, shown),
    ),
  );
  return createElement(
    Fragment,
    null,
    wrap ? wrap(content, isBehind || holdsChildren) : content,
    createElement(HoldDetector, { clock }),
    createElement(InBrowser, { scheduling }),
  );
}

/**
 * Hooks below it get each change in a transition, so that typing never waits for them. Hooks
 * outside it, and the URL, change at once. On React 16 and 17 it only renders its children.
 *
 * @example
 * <><Search /><QueryDeferred><Results /></QueryDeferred></>
 */
export function QueryDeferred(props: QueryDeferredProps): ReactElement {
  const { children, wrap } = props;
  if ('startTransition' in React) return createElement(Boundary, props);
  return createElement(Fragment, null, wrap ? wrap(children, false) : children);
}
