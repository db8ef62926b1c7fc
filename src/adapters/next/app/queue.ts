import { Component } from 'react';

export interface PushRef {
  pendingPush: boolean;
  mpaNavigation: boolean;
}

export interface RouterState {
  canonicalUrl?: string;
  pushRef?: PushRef;
}

export interface RouterAction {
  type: string;
  navigateType?: 'push' | 'replace';
  url?: URL;
}

/**
 * The queue that every navigation, refresh and server action of the App Router goes through. Next
 * has no events for them, and a history call that it hears of discards the one that is running.
 */
export interface ActionQueue {
  state: RouterState | null;
  pending: unknown;
  dispatch(action: RouterAction): void;
  action(state: RouterState, action: RouterAction): RouterState | Promise<RouterState>;
}

interface Fiber {
  return: Fiber | null;
  memoizedProps?: { actionQueue?: unknown; value?: unknown } | null;
}

const isQueue = (value: unknown): value is ActionQueue =>
  typeof (value as ActionQueue | undefined)?.dispatch === 'function' &&
  typeof (value as ActionQueue).action === 'function' &&
  'pending' in (value as ActionQueue);

/** An empty component, through which the adapter sees what Next keeps in the React tree. */
export class TreeProbe extends Component {
  /** Next passes its queue down as a prop or, in its earlier versions, as a context's value. */
  findQueue(): ActionQueue | undefined {
    let fiber = (this as { _reactInternals?: Fiber | null })._reactInternals;
    for (; fiber; fiber = fiber.return) {
      const candidate = fiber.memoizedProps?.actionQueue ?? fiber.memoizedProps?.value;
      if (isQueue(candidate)) return candidate;
    }
  }

  /** Called inside a transition, it resolves when that has committed. */
  nextCommit(): Promise<void> {
    return new Promise((resolve) => this.forceUpdate(resolve));
  }

  render(): null {
    return null;
  }
}
