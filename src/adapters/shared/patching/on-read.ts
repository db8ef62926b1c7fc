import { cached } from '../../../runtime/cached.js';
import { canRedefine } from './can-redefine.js';

interface Watch {
  listeners: Set<() => void>;
  /** The property as it was, unless it was inherited. */
  own: PropertyDescriptor | undefined;
}

const watchesOn = /* @__PURE__ */ cached(() => new Map<PropertyKey, Watch>());

function startWatch(target: object, name: PropertyKey): Watch {
  const listeners = new Set<() => void>();
  const own = Object.getOwnPropertyDescriptor(target, name);
  const original = Object.create(Object.getPrototypeOf(target) as object) as object;
  if (own) Object.defineProperty(original, name, own);
  Object.defineProperty(target, name, {
    configurable: true,
    get() {
      listeners.forEach((listener) => listener());
      return Reflect.get(original, name, target) as unknown;
    },
  });
  return { listeners, own };
}

/** Calls the listener each time that a property is read, until the returned function is called. */
export function onRead<Target extends object>(
  target: Target,
  name: keyof Target,
  listener: () => void,
): () => void {
  if (!canRedefine(target, name)) return () => {};
  const watches = watchesOn(target);
  const watch = watches.get(name) ?? startWatch(target, name);
  watches.set(name, watch);
  watch.listeners.add(listener);
  return () => {
    if (!watch.listeners.delete(listener) || watch.listeners.size) return;
    watches.delete(name);
    if (watch.own) Object.defineProperty(target, name, watch.own);
    else delete target[name];
  };
}
