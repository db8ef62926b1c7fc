import { reactInternals } from './is-rendering.js';

/** Keeps an update out of the transition that its caller is in. React 19 has no public way to. */
export function outsideTransition(update: () => void): void {
  const internals = reactInternals<{ T: unknown }>();
  const { T: transition } = internals;
  if (!transition) return update();
  internals.T = null;
  try {
    update();
  } finally {
    internals.T = transition;
  }
}
