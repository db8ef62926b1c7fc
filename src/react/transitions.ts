'use client';

import { createElement, useEffect, useMemo, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { changedKeys, keysOf, sameList, type Query } from '../query/query.js';
import { atOnce } from '../runtime/callbacks.js';
import type { Lens } from '../tracking/lens.js';
import { openView, type ShownView } from '../tracking/proxy.js';
import type { Tracker } from '../tracking/tracker.js';
import { holdsAll, type ViewKeeper } from '../tracking/view.js';
import { ScopeProvider, useScope, type Scope } from './scope.js';
import { useEarlyEffect } from './use-latest.js';
import { serverQueryOf } from './use-view.js';
import { useWhileHydrating } from './use-while-hydrating.js';

/** What one hook has sent to React as state, and what React has committed. */
interface Progress {
  sent?: ShownView;
  committed?: { state: ShownView | undefined; view: ShownView; lens: Lens; fixed?: Query };
}

/** A server may give the query without its `?`, or with other escapes. */
const readTheSame = (a: Query, b: Query): boolean =>
  sameList(keysOf(a), keysOf(b)) && !changedKeys(a, b, keysOf(a)).length;

/** An older view, for a render that may have another key or parser than the view had. */
const underLens = (view: ShownView, lens: Lens, { tracksAll }: Tracker): ShownView =>
  holdsAll(view, view.query, lens) ? view : openView(view.query, lens, view.reads, tracksAll);

/**
 * Sends each new view to React as state, so that it is part of the writer's transition. A render
 * that React makes without that update shows the view from before it.
 *
 * @param serverQuery What to show while hydrating. If it gives a query, another render follows.
 */
export function useViewAsState(
  tracker: Tracker,
  lens: Lens,
  serverQuery: () => Query | undefined,
  schedule = atOnce,
): ShownView {
  const [state, setState] = useState<ShownView>();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another store starts afresh
  const progress = useMemo((): Progress => ({}), [tracker]);
  const fixed = useWhileHydrating(serverQuery);

  const { sent, committed } = progress;
  let view: ShownView;
  if (committed && sent && sent !== state) {
    view = underLens(state === committed.state ? committed.view : state!, lens, tracker);
  } else {
    view = tracker.current(lens, fixed);
    tracker.onRender();
  }

  useEarlyEffect(() => {
    progress.committed = { state, view, lens, fixed };
  });
  useEffect(() => {
    function onChange(): void {
      const { view: onScreen, lens: committedLens, fixed: isHydrating } = progress.committed!;
      // The render that ends hydration brings every hook's values at once, and not as a transition.
      if (isHydrating) return;
      let next: ShownView;
      try {
        next = tracker.current(committedLens);
      } catch (error) {
        // It belongs to this component's boundary, and not to whoever wrote.
        return setState(() => {
          throw error;
        });
      }
      if (next === onScreen || next === progress.sent) return;
      progress.sent = next;
      schedule(() => setState(next));
    }
    const unsubscribe = tracker.subscribe(onChange);
    onChange();
    return unsubscribe;
  }, [tracker, progress, schedule]);
  return view;
}

/** A hook that has the server's values already needs no second render. */
function useShownAsState(tracker: ViewKeeper, lens: Lens, scope: Scope): ShownView {
  const serverQuery = (): Query => serverQueryOf(scope, tracker.store);
  return useViewAsState(tracker as Tracker, lens, () =>
    readTheSame(serverQuery(), tracker.store.read()) ? undefined : serverQuery(),
  );
}

/**
 * Lets the hooks below it take part in transitions: a setter called inside `startTransition` keeps
 * Suspense content on screen. In return, one commit can show two values of a key.
 *
 * @example
 * <QueryTransitions><Results /></QueryTransitions>
 */
export function QueryTransitions({ children }: { children?: ReactNode }): ReactElement {
  // Below `QueryDeferred`, every change is a transition already.
  const { useShown = useShownAsState } = useScope();
  return createElement(ScopeProvider, { useShown }, children);
}
