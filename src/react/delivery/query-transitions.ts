'use client';

import { createElement, type ReactElement, type ReactNode } from 'react';
import { WITH_THE_WRITER } from './scheduling.js';
import { ScopeProvider, useScope } from '../provider/scope.js';

/**
 * Lets the hooks below it take part in transitions: a setter called inside `startTransition` keeps
 * Suspense content on screen. In return, one commit can show two values of a key.
 *
 * @example
 * <QueryTransitions><Results /></QueryTransitions>
 */
export function QueryTransitions({ children }: { children?: ReactNode }): ReactElement {
  // Below `QueryDeferred`, every change is a transition already.
  const { scheduling = WITH_THE_WRITER } = useScope();
  return createElement(ScopeProvider, { scheduling }, children);
}
