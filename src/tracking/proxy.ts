import type { Query } from '../query/query.js';
import { labelTarget, unlabelTarget } from './inspection.js';
import type { Lens } from './lens.js';
import { ask, readAll, withTracking, type View } from './view.js';

type Target = Record<string | symbol, unknown>;

/**
 * Answers from a view. The target stays empty until the Proxy is frozen or sealed. The target then gets
 * all the values for good, as the language demands that a frozen Proxy agree with its target.
 */
class Traps implements ProxyHandler<Target> {
  private isFixed = false;

  constructor(private view: View) {}

  get(target: Target, name: string | symbol): unknown {
    return this.isFixed && this.has(target, name) ? target[name] : ask(this.view, 'get', name);
  }

  has(_: Target, name: string | symbol): boolean {
    return ask(this.view, 'has', name) as boolean;
  }

  ownKeys(): string[] {
    return ask(this.view, 'names') as string[];
  }

  getOwnPropertyDescriptor(target: Target, name: string | symbol): PropertyDescriptor | undefined {
    if (this.isFixed) return Reflect.getOwnPropertyDescriptor(target, name);
    if (!this.has(target, name)) return undefined;
    // A getter, because `Object.keys` asks for descriptors and must not subscribe to values.
    return { enumerable: true, configurable: true, get: () => ask(this.view, 'get', name) };
  }

  preventExtensions(target: Target): boolean {
    if (this.isFixed) return true;
    if (import.meta.env.DEV) unlabelTarget(this.view);
    Object.defineProperties(target, Object.getOwnPropertyDescriptors(readAll(this.view)));
    this.isFixed = true;
    return Reflect.preventExtensions(target);
  }

  defineProperty(target: Target, name: string | symbol, descriptor: PropertyDescriptor): boolean {
    return !this.isFixed || Reflect.defineProperty(target, name, descriptor);
  }

  // Only a setter changes the query. As in react-use-query-params, assigning does nothing.
  set(): boolean {
    return true;
  }

  deleteProperty(): boolean {
    return true;
  }
}

function proxyOf(view: View): object {
  const target = {};
  const proxy = new Proxy(target, new Traps(view));
  if (import.meta.env.DEV) {
    labelTarget(view, proxy, target, () => withTracking(false, () => ({ ...proxy })));
  }
  return proxy;
}

/** A view's values as a plain object. */
function copyOf(view: View): object {
  const copy = readAll(view);
  const { copyPrototype } = view.lens;
  return copyPrototype ? (Object.setPrototypeOf(copy, copyPrototype) as object) : copy;
}

/** A view, and the object that a component gets for it. */
export interface ShownView extends View {
  readonly shown: object;
}

/** A view that makes its Proxy only when asked, which a hook for a single key never does. */
class LazyView implements ShownView {
  readonly reads: View['reads'] = new Map();
  owner: View['owner'] = undefined;
  needsCheck = false;
  object: object | undefined = undefined;

  constructor(
    public query: Query,
    public lens: Lens,
    readonly inherited: View['inherited'],
  ) {}

  get shown(): object {
    this.object ??= proxyOf(this);
    return this.object;
  }
}

/**
 * @param inherited The reads of the view that this one takes over from.
 * @param tracksAll Reads everything at once, and shows a plain object instead of a Proxy.
 */
export function openView(
  query: Query,
  lens: Lens,
  inherited: View['inherited'],
  tracksAll: boolean,
): ShownView {
  const view = new LazyView(query, lens, inherited);
  if (tracksAll) view.object = copyOf(view);
  return view;
}
