// Tells the devtools which commits are a router's. All for development only.
import { useRef } from 'react';
import { shared } from '../../runtime/shared.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useEarlyEffect } from '../lifecycle/use-latest.js';

const commit = /* @__PURE__ */ shared('router commit', () => ({ isRouters: false }));

/** For an early effect: whether the router's state changed in the commit that is under way. */
export const isRoutersCommit = (): boolean => commit().isRouters;

/** For a component that comes before the app's, and that renders with each new state of the router. */
export function useRouterCommits(state: unknown): void {
  const last = useRef(state);
  useEarlyEffect(() => {
    if (last.current !== state) commit().isRouters = true;
    last.current = state;
  });
  useCommitEffect(() => {
    commit().isRouters = false;
  });
}
