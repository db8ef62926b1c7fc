// What consoles, React's profiler and our own warnings see of a Proxy. All for development only.
import type { Query } from '../query/query.js';

interface Shown {
  query: Query;
}

// Node can be told to print the values. Other consoles print the target, without asking the traps.
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

const targets = new WeakMap<Shown, Record<string | symbol, unknown>>();
const origins = new WeakMap<object, { view: Shown; firstQuery: Query }>();

export function labelTarget(view: Shown, proxy: object, target: object, copy: () => object): void {
  targets.set(view, Object.assign(target, { search: view.query.search, [INSPECT]: copy }));
  origins.set(proxy, { view, firstQuery: view.query });
}

export function relabelTarget(view: Shown): void {
  const target = targets.get(view);
  if (target) target.search = view.query.search;
}

export function unlabelTarget(view: Shown): void {
  const target = targets.get(view) ?? {};
  delete target.search;
  delete target[INSPECT];
  targets.delete(view);
}

/** If a value is one of our Proxies, the query that it first showed, and the one it shows now. */
export function queriesShownBy(value: unknown): [first: Query, last: Query] | undefined {
  const origin = origins.get(value as object);
  return origin && [origin.firstQuery, origin.view.query];
}

const askedIfElement = new WeakSet<Shown>();

/**
 * Whether React is walking this view, as a prop, for its performance tracks. Only its stack tells,
 * which is slow to get, but it always starts by asking whether the object is an element.
 */
export function isReactInspecting(view: Shown, name: string): boolean {
  if (name === '$$typeof') askedIfElement.add(view);
  return askedIfElement.has(view) && /add(Object|Value)\w*ToProperties/.test(new Error().stack!);
}
