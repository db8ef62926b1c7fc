import React from 'react';

type Hooks = Partial<Record<'useState' | 'useEffect', unknown>> | null;

interface Internals {
  /** React 19. */
  H?: Hooks;
  /** React 16 to 18. */
  ReactCurrentDispatcher?: { current: Hooks };
}

/** What React shows of itself, and does not document. Each part may be missing. */
export function reactInternals<Parts>(): Partial<Parts> {
  const exports = React as unknown as Record<string, Parts | undefined>;
  return (
    exports.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE ??
    exports.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED ??
    {}
  );
}

/** Whether a function component is running. At other times, all hooks are one function that throws. */
export function isRendering(): boolean {
  const { H, ReactCurrentDispatcher } = reactInternals<Internals>();
  const hooks = H ?? ReactCurrentDispatcher?.current;
  return hooks?.useState !== hooks?.useEffect;
}

let isKnownToWork = false;

/** Call it during a render, to find out whether `isRendering` works with this React. */
export function tryIsRendering(): void {
  isKnownToWork = isRendering();
}

/** Whether no component is running. Where React will not tell, it is never certain. */
export const isSurelyNotRendering = (): boolean => isKnownToWork && !isRendering();

export const canTellRendering = (): boolean => isKnownToWork;
