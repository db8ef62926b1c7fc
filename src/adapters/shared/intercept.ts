import { noteMissing } from './set-up-problems.js';

// What each wrapper that has been taken off was around. It stays in place while another is over it.
const unwrapped = new WeakMap<object, unknown>();

/**
 * Runs each call of a router's method through `around`, until the returned function is called.
 * Routers tell nobody when a navigation is about to start, so this is the only way to know.
 */
export function intercept<Target, Name extends keyof Target & string>(
  target: Target,
  name: Name,
  around: (call: () => unknown, args: unknown[]) => unknown,
): (() => void) | undefined {
  const original = target[name];
  if (typeof original !== 'function') {
    if (import.meta.env.DEV)
      noteMissing(`the router's method "${name}"`, 'a write may cancel a navigation');
    return;
  }
  function wrapper(...args: unknown[]): unknown {
    const call = (): unknown => (original as (...args: unknown[]) => unknown).apply(target, args);
    return unwrapped.has(wrapper) ? call() : around(call, args);
  }
  target[name] = wrapper as Target[Name];
  return () => {
    unwrapped.set(wrapper, original);
    while (unwrapped.has(target[name] as object)) {
      target[name] = unwrapped.get(target[name] as object) as Target[Name];
    }
  };
}
