'use client';

import { createElement, type ReactElement, type ReactNode } from 'react';
import { atOnce } from '../runtime/callbacks.js';
import { scheduledBy } from './scheduled-pace.js';
import { ScopeProvider, useScope } from './scope.js';

// A change is React state, so it is a part of whatever transition its writer is in.
const WITH_THE_WRITER = /* @__PURE__ */ scheduledBy(atOnce);

/**
 * Lets the hooks below it take part in transitions: a setter called inside `startTransition` keeps
 * Suspense content on screen. In return, one commit can show two values of a key.
 *
 * @example
 * <QueryTransitions><Results /></QueryTransitions>
 */
export function QueryTransitions({ children }: { children?: ReactNode }): ReactElement {
  // Below `QueryDeferred`, every change is a transition already.
  const { pace = WITH_THE_WRITER } = useScope();
  return createElement(ScopeProvider, { pace }, children);
}
