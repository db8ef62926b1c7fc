/** Calls all of these functions, as one cleanup. */
export const all =
  (...cleanups: ((() => void) | undefined)[]) =>
  (): void =>
    cleanups.forEach((cleanup) => cleanup?.());

/**
 * Runs each call of a router's method through `around`, which may change `args`, until the returned
 * function is called. Routers tell nobody when a navigation is about to start, so this is the only
 * way to know. A method that the router lacks is left out.
 */
export function intercept<Target, Name extends keyof Target>(
  target: Target,
  name: Name,
  around: (call: () => unknown, args: unknown[]) => unknown,
): (() => void) | undefined {
  const original = target[name];
  if (typeof original !== 'function') return;
  let isActive = true;
  const patched = ((...args: unknown[]) => {
    const call = (): unknown => original.apply(target, args);
    return isActive ? around(call, args) : call();
  }) as Target[Name];
  target[name] = patched;
  return () => {
    isActive = false;
    if (target[name] === patched) target[name] = original;
  };
}
