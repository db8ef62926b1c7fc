import { isRendering } from '../../../react/internals/is-rendering.js';
import { cached } from '../../../runtime/cached.js';
import { canRedefine } from './can-redefine.js';
import { noteMissing } from '../set-up-problems.js';

type Method = (...args: unknown[]) => unknown;

interface Interception {
  around(call: () => unknown, args: unknown[]): unknown;
  isNeeded(): boolean;
}

const interceptionsOn = /* @__PURE__ */ cached(() => new Map<string, Set<Interception>>());

// The method behind each wrapper, for code that saves a method and later puts it back.
const unwrapped = new WeakMap<Method, Method>();

/**
 * Turns a method into a getter. Apps list a router's methods as the dependencies of effects, and so
 * does `useSubmit`. A render must therefore always get the same function: the router's own.
 */
function defineGetter(target: object, name: string, interceptions: Set<Interception>): void {
  let current = (target as Record<string, Method>)[name]!;
  const wrapperOf = cached((method: Method) => {
    const wrapper: Method = (...args) =>
      [...interceptions].reduce(
        (call: () => unknown, { around }) =>
          () =>
            around(call, args),
        () => method.apply(target, args),
      )();
    unwrapped.set(wrapper, method);
    return wrapper;
  });
  Object.defineProperty(target, name, {
    configurable: true,
    enumerable: true,
    get: () =>
      !isRendering() && [...interceptions].some(({ isNeeded }) => isNeeded())
        ? wrapperOf(current)
        : current,
    set(method: Method) {
      current = unwrapped.get(method) ?? method;
    },
  });
}

/**
 * Runs calls of a router's method through `around`, until the returned function is called. Routers
 * tell nobody when a navigation is about to start, so this is the only way to know. A call is
 * missed if its caller took the method during a render, or while `isNeeded` was false.
 */
export function intercept<Target extends object>(
  target: Target,
  name: keyof Target & string,
  around: Interception['around'],
  isNeeded = (): boolean => true,
): (() => void) | undefined {
  if (typeof target[name] !== 'function' || !canRedefine(target, name)) {
    if (import.meta.env.DEV)
      noteMissing(`the router's method "${name}"`, 'a write may cancel a navigation');
    return;
  }
  const byName = interceptionsOn(target);
  const interceptions = byName.get(name) ?? new Set();
  if (!interceptions.size) defineGetter(target, name, interceptions);
  const interception = { around, isNeeded };
  byName.set(name, interceptions.add(interception));
  return () => {
    interceptions.delete(interception);
    if (interceptions.size) return;
    Object.defineProperty(target, name, { value: target[name], writable: true });
  };
}
