// What development builds of React show of themselves. Each part may be missing.
import { reactInternals } from './is-rendering.js';

/** A component or an element in React's tree. */
export interface Fiber {
  type: unknown;
  elementType: unknown;
  stateNode: unknown;
  memoizedProps: Record<string, unknown> | null;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  /** React keeps two for each, and uses them in turn. */
  alternate: Fiber | null;
}

interface Internals {
  /** React 19. */
  actQueue?: unknown;
  A?: { getOwner?(): Fiber | null } | null;
  /** React 18. */
  ReactCurrentActQueue?: { current: unknown };
  /** React 16 to 18. */
  ReactCurrentOwner?: { current: Fiber | null };
  /** React 16 and 17. */
  IsSomeRendererActing?: { current: boolean };
}

/**
 * Identifies the `act` call that is running, if any. A test that reads right after a synchronous
 * one expects its writes, though no microtask has passed. Without these fields it must await.
 */
export function currentActScope(): unknown {
  const { actQueue, ReactCurrentActQueue, IsSomeRendererActing } = reactInternals<Internals>();
  return actQueue ?? ReactCurrentActQueue?.current ?? IsSomeRendererActing?.current;
}

/** The component that is rendering. */
export function currentComponent(): Fiber | undefined {
  const { A, ReactCurrentOwner } = reactInternals<Internals>();
  return A?.getOwner?.() ?? ReactCurrentOwner?.current ?? undefined;
}
