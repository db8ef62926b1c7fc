import type { Loads } from '../../store/loads.js';
import type { TreeProbe } from '../shared/patching/tree-probe.js';

interface RenderedLoads {
  /** The router has just given React a new state. */
  onUpdate(): void;
  extend(loads: Loads): Loads;
}

/** A data router ends a load before React has rendered its data. `useQueryPending` waits for both. */
export function renderedLoads(probe: { current: TreeProbe | null }): RenderedLoads {
  let commit: Promise<void> | undefined;
  let watchers = 0;
  return {
    onUpdate() {
      // Now, to be in the transition that the router has just started.
      if (watchers) commit = probe.current?.nextTransitionCommit();
    },
    extend: (loads) => ({
      ...loads,
      nextCommit: () => commit,
      subscribe(listener) {
        watchers++;
        const unsubscribe = loads.subscribe(listener);
        return () => {
          watchers--;
          unsubscribe();
        };
      },
    }),
  };
}
