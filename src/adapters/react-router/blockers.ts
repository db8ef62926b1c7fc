import type { Blocker, DataRouter, RouterState } from 'react-router';

export const openBlocker = ({ blockers }: RouterState): Blocker | undefined =>
  // Before 6.7 there are no blockers.
  [...(blockers?.values() ?? [])].find(({ state }) => state === 'blocked');

/**
 * A blocker that stops every navigation is not meant for ours, which only follow the URL. The router
 * does not ask one that is already proceeding, so its next lookup is given one that is.
 */
export function pastBlockers(router: DataRouter, start: () => Promise<void>): Promise<void> {
  const blockers = router.state.blockers ?? new Map();
  const restore = (): boolean => Reflect.deleteProperty(blockers, 'get');
  Reflect.set(blockers, 'get', () => {
    restore();
    return { state: 'proceeding' };
  });
  const done = start();
  restore();
  return done;
}
