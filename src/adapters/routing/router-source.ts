import type { QuerySource } from '../../store/source.js';

/** A source for a router, which has pages. It touches no `window` before `connect`. */
export interface RouterSource extends QuerySource {
  /** The path of the current entry, which may be ahead of or behind what the router renders. */
  path(): string;
  /** Starts to watch the router, until the returned function is called. */
  connect(): () => void;
}

/** Calls all of these functions, as one cleanup. */
export const all =
  (...cleanups: ((() => void) | undefined)[]) =>
  (): void =>
    cleanups.forEach((cleanup) => cleanup?.());

/**
 * Runs each call of a router's method through `around`, until the returned function is called.
 * Routers tell nobody when a navigation is about to start, so this is the only way to know.
 */
export function intercept<Target, Name extends keyof Target>(
  target: Target,
  name: Name,
  around: (call: () => unknown, args: unknown[]) => unknown,
): () => void {
  const original = target[name] as (...args: unknown[]) => unknown;
  let isActive = true;
  const patched = ((...args: unknown[]) => {
    const call = (): unknown => original.apply(target, args);
    return isActive ? around(call, args) : call();
  }) as Target[Name];
  target[name] = patched;
  return () => {
    isActive = false;
    if (target[name] === patched) target[name] = original as Target[Name];
  };
}
