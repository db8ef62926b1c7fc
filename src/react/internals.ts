// What development builds of React show of themselves. Each part may be missing.
import React from 'react';

/** A component or an element in React's tree. */
export interface Fiber {
  type: unknown;
  elementType: unknown;
  stateNode: unknown;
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

const internals = (): Internals | undefined => {
  const exports = React as unknown as Record<string, Internals | undefined>;
  return (
    exports.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE ??
    exports.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED
  );
};

/**
 * Identifies the `act` call that is running, if any. A test that reads right after a synchronous
 * one expects its writes, though no microtask has passed. Without these fields it must await.
 */
export function currentActScope(): unknown {
  const { actQueue, ReactCurrentActQueue, IsSomeRendererActing } = internals() ?? {};
  return actQueue ?? ReactCurrentActQueue?.current ?? IsSomeRendererActing?.current;
}

/** The component that is rendering. */
export function currentComponent(): Fiber | undefined {
  const { A, ReactCurrentOwner } = internals() ?? {};
  return A?.getOwner?.() ?? ReactCurrentOwner?.current ?? undefined;
}
