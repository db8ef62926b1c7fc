// Keeps the work that follows a write inside the `act` of the app's test. For development only.
import React from 'react';
import { soon } from '../../runtime/callbacks.js';
import { currentActScope } from './in-development.js';

type Act = (run: () => void) => unknown;

const wouldReactWarn = (): boolean =>
  !!(globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT &&
  !currentActScope();

/**
 * Runs a function in a microtask. The `act` of `fireEvent` has ended by then, so the function gets
 * one of its own, or React would warn of each update that it causes.
 */
export function soonInAct(run: () => void): void {
  const { act, unstable_act: before19 } = React as { act?: Act; unstable_act?: Act };
  const inAct = currentActScope() ? (act ?? before19) : undefined;
  soon(() => (inAct && wouldReactWarn() ? void inAct(run) : run()));
}
