'use client';

import { createElement, useEffect, useMemo, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { changedKeys, keysOf, sameList, type Query } from '../query/query.js';
import type { Lens } from '../tracking/lens.js';
import { openView, type ShownView } from '../tracking/proxy.js';
import type { Tracker } from '../tracking/tracker.js';
import { holdsAll } from '../tracking/view.js';
import { scopeProvider, useScope } from './scope.js';
import { useEarlyEffect } from './use-latest.js';
import { useWhileHydrating } from './use-while-hydrating.js';

/** What one hook has sent to React as state, and what React has committed. */
interface Progress {
  sent?: ShownView;
  committed?: { state: ShownView | undefined; view: ShownView; lens: Lens };
}

const atOnce = (update: () => void): void => update();

/** A server may give the query without its `?`, or with other escapes. */
const readTheSame = (a: Query, b: Query): boolean =>
  sameList(keysOf(a), keysOf(b)) && !changedKeys(a, b, keysOf(a)).length;

/** While hydrating, the server's query, unless the store has the same. */
function useServerQuery({ store }: Tracker, serverQuery: () => Query): Query | undefined {
  return useWhileHydrating(() =>
    readTheSame(serverQuery(), store.read()) ? undefined : serverQuery(),
  );
}

/** An older view, for a render that may have another key or parser than the view had. */
const underLens = (view: ShownView, lens: Lens, { tracksAll }: Tracker): ShownView =>
  holdsAll(view, view.query, lens) ? view : openView(view.query, lens, view.reads, tracksAll);

/**
 * Sends each new view to React as state, so that it is part of the writer's transition. A render
 * that React makes without that update shows the view from before it.
 */
export function useViewAsState(
  tracker: Tracker,
  lens: Lens,
  serverQuery: () => Query,
  schedule = atOnce,
): ShownView {
  const [state, setState] = useState<ShownView>();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another store starts afresh
  const progress = useMemo((): Progress => ({}), [tracker]);
  const fixed = useServerQuery(tracker, serverQuery);

  const { sent, committed } = progress;
  let view: ShownView;
  if (committed && sent && sent !== state) {
    view = underLens(state === committed.state ? committed.view : state!, lens, tracker);
  } else {
    view = tracker.current(lens, fixed);
    tracker.onRender();
  }

  useEarlyEffect(() => {
    progress.committed = { state, view, lens };
  });
  useEffect(() => {
    function onChange(): void {
      const { view: onScreen, lens: committedLens } = progress.committed!;
      const next = tracker.current(committedLens);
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

/**
 * Lets the hooks below it take part in transitions: a setter called inside `startTransition` keeps
 * Suspense content on screen. In return, one commit can show two values of a key.
 *
 * @example
 * <QueryTransitions><Results /></QueryTransitions>
 */
export function QueryTransitions({ children }: { children?: ReactNode }): ReactElement {
  const outer = useScope();
  const value = useMemo(() => ({ ...outer, useShown: useViewAsState }), [outer]);
  return createElement(scopeProvider(), { value }, children);
}
