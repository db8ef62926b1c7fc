import type { DataRouter, RouterState } from 'react-router';
import { soon } from '../../runtime/callbacks.js';

/**
 * Calls the listener with the router's state in a microtask, and with each change from then on.
 * The router keeps what happened before the first render for its first subscriber, which must be
 * `RouterProvider`, and that subscribes after our effects have run.
 */
export function subscribeSecond(
  router: DataRouter,
  listener: (state: RouterState) => void,
): () => void {
  let isWanted = true;
  let unsubscribe: (() => void) | undefined;
  soon(() => {
    if (!isWanted) return;
    unsubscribe = router.subscribe(listener);
    listener(router.state);
  });
  return () => {
    isWanted = false;
    unsubscribe?.();
  };
}
