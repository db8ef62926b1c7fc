import { createElement, useState, type ReactElement } from 'react';
import { useEarlyEffect } from '../../../react/lifecycle/use-latest.js';
import type { SourceWriteOptions } from '../../../store/source.js';

interface Wait {
  isOver: boolean;
  promise: Promise<unknown>;
}

/** Keeps the transitions of a write pending until a router has loaded. */
export type KeepPending = (options: SourceWriteOptions, loading: Promise<unknown>) => void;

/** Runs a callback inside all of the writers' transitions. */
export function insideAll(starts: SourceWriteOptions['transitions'], callback: () => void): void {
  [...new Set(starts)].reduce((inner: () => void, start) => () => start(inner), callback)();
}

function createSuspender(): [KeepPending, ReactElement] {
  let startWaiting: ((wait: Wait) => void) | undefined;

  /**
   * Suspends inside a transition, which keeps that pending and leaves the screen as it is. An async
   * transition would do the same, but only from React 19, and would hold up all others too.
   */
  function Suspender(): null {
    const [wait, setWait] = useState<Wait>();
    useEarlyEffect(() => {
      startWaiting = setWait;
    });
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- this is how React 18 suspends
    if (wait && !wait.isOver) throw wait.promise;
    return null;
  }

  const keepPending: KeepPending = ({ shallow, transitions }, loading) => {
    if (shallow || !transitions.length) return;
    function end(): void {
      wait.isOver = true;
    }
    const wait: Wait = { isOver: false, promise: loading.then(end, end) };
    insideAll(transitions, () => startWaiting?.(wait));
  };

  return [keepPending, createElement(Suspender)];
}

/** Gives a provider the function for its router, and the element that it must render for that to work. */
export const useKeepPending = (): [KeepPending, ReactElement] => useState(createSuspender)[0];
