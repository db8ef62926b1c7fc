import React from 'react';

interface Internals {
  /** React 19. */
  actQueue?: unknown;
  /** React 18. */
  ReactCurrentActQueue?: { current: unknown };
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
