import React, { Component } from 'react';
import type { Fiber } from '../../../react/internals/in-development.js';

type Props = Record<string, unknown>;

/** An empty component, through which an adapter sees what its router keeps in the React tree. */
export class TreeProbe extends Component {
  /** The first result that a function gives for the props of the components above, nearest first. */
  findAbove<Found>(find: (props: Props) => Found | undefined): Found | undefined {
    let fiber = (this as { _reactInternals?: Fiber | null })._reactInternals;
    for (; fiber; fiber = fiber.return) {
      const found = find(fiber.memoizedProps ?? {});
      if (found) return found;
    }
  }

  /**
   * Called inside a transition, it resolves when that has committed. React commits all transitions
   * that have called it together.
   */
  nextCommit(): Promise<void> {
    return new Promise((resolve) => this.forceUpdate(resolve));
  }

  /** The same for a caller outside of it. Transitions that start in one run of code commit together. */
  nextTransitionCommit(): Promise<void> | undefined {
    let commit: Promise<void> | undefined;
    React.startTransition?.(() => {
      commit = this.nextCommit();
    });
    return commit;
  }

  render(): null {
    return null;
  }
}
