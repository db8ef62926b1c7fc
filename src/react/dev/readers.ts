// What is known of each hook, for whoever listens to diagnostics. All for development only.
import { shared } from '../../runtime/shared.js';
import type { Subscription } from '../../tracking/subscription.js';
import type { View } from '../../tracking/view.js';
import { currentComponent, type Fiber } from '../internals/in-development.js';

/** One hook of one component. */
export interface Reader {
  component: Fiber | undefined;
  /** A typed hook's latest `Binding`. */
  binding?: object;
  /** As of the last commit. */
  committed?: { subscription: Subscription; view: View };
  renders: number;
  /** When it last rendered, among all hooks. */
  order: number;
  /** The keys that it last rendered for. There are none if its parent or its state was the cause. */
  changed: string[];
  /** Whether its last render was part of a router's commit. */
  isByRouter?: boolean;
  /** The stack from where the app last listed or copied the hook's `URLSearchParams`. */
  listedAt?: { stack?: string };
}

const readers = /* @__PURE__ */ shared('readers', () => new WeakMap<object, Reader>());

/** So that a listener that comes late can catch up. */
export const mountedReaders = /* @__PURE__ */ shared('mounted', () => new Set<Reader>());

export const readerOf = (subscription: object): Reader => readers().get(subscription)!;

/** @param before The hook's subscription on another store. */
export function noteSubscription(
  subscription: Subscription,
  before: Subscription | undefined,
): void {
  const reader = before ? readerOf(before) : { renders: 0, order: 0, changed: [] };
  readers().set(subscription, Object.assign(reader, { component: currentComponent() }));
}
