import { useState } from 'react';
import { useEarlyEffect } from '../../react/use-latest.js';
import type { SourceWriteOptions } from '../../store/source.js';

interface Wait {
  isOver: boolean;
  promise: Promise<unknown>;
}

/** The link from a source to its `TransitionKeeper`. */
export interface Transitions {
  setWait?: (wait: Wait) => void;
}

/** Runs a callback inside all of the writers' transitions. */
export function insideAll(starts: SourceWriteOptions['transitions'], callback: () => void): void {
  [...new Set(starts)].reduce((inner: () => void, start) => () => start(inner), callback)();
}

/** Keeps the writers' transitions pending until a router has loaded. */
export function keepPending(
  transitions: Transitions,
  options: SourceWriteOptions,
  loading: Promise<unknown>,
): void {
  if (options.shallow || !options.transitions.length) return;
  function end(): void {
    wait.isOver = true;
  }
  const wait: Wait = { isOver: false, promise: loading.then(end, end) };
  insideAll(options.transitions, () => transitions.setWait?.(wait));
}

/**
 * Suspends inside a transition, which keeps that pending and leaves the screen as it is. An async
 * transition would do the same, but only from React 19, and would hold up all others too.
 */
export function TransitionKeeper({ transitions }: { transitions: Transitions }): null {
  const [wait, setWait] = useState<Wait>();
  useEarlyEffect(() => {
    transitions.setWait = setWait;
  });
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- this is how React 18 suspends
  if (wait && !wait.isOver) throw wait.promise;
  return null;
}
