import React, { createElement, createRef, Fragment, useState, type ReactElement } from 'react';
import { useEarlyEffect } from '../../react/use-latest.js';
import type { SourceWriteOptions } from '../../store/source.js';
import { TreeProbe } from './tree-probe.js';

interface Wait {
  isOver: boolean;
  promise: Promise<unknown>;
}

/** For a router whose load ends before React has rendered its data. */
export interface Transitions {
  /** Keeps the transitions of a write pending until the router has loaded. */
  keepPending(options: SourceWriteOptions, loading: Promise<unknown>): void;
  /** Resolves once React has committed the transitions that have started. */
  nextCommit(): Promise<void> | undefined;
}

/** Runs a callback inside all of the writers' transitions. */
export function insideAll(starts: SourceWriteOptions['transitions'], callback: () => void): void {
  [...new Set(starts)].reduce((inner: () => void, start) => () => start(inner), callback)();
}

function createKeeper(): [Transitions, ReactElement] {
  const probe = createRef<TreeProbe>();
  let startWaiting: ((wait: Wait) => void) | undefined;

  /**
   * Suspends inside a transition, which keeps that pending and leaves the screen as it is. An async
   * transition would do the same, but only from React 19, and would hold up all others too.
   */
  function TransitionKeeper(): null {
    const [wait, setWait] = useState<Wait>();
    useEarlyEffect(() => {
      startWaiting = setWait;
    });
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- this is how React 18 suspends
    if (wait && !wait.isOver) throw wait.promise;
    return null;
  }

  const keepPending: Transitions['keepPending'] = ({ shallow, transitions }, loading) => {
    if (shallow || !transitions.length) return;
    function end(): void {
      wait.isOver = true;
    }
    const wait: Wait = { isOver: false, promise: loading.then(end, end) };
    insideAll(transitions, () => startWaiting?.(wait));
  };

  function nextCommit(): Promise<void> | undefined {
    let commit: Promise<void> | undefined;
    // React renders all the transitions that are waiting together, so ours commits with them.
    React.startTransition?.(() => {
      commit = probe.current?.nextCommit();
    });
    return commit;
  }

  const children = [createElement(TransitionKeeper), createElement(TreeProbe, { ref: probe })];
  return [{ keepPending, nextCommit }, createElement(Fragment, null, ...children)];
}

/** Gives a provider these for its router, and the element that it must render for them to work. */
export const useTransitionKeeper = (): [Transitions, ReactElement] => useState(createKeeper)[0];
