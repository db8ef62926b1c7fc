import type { TreeProbe } from '../../shared/patching/tree-probe.js';

interface PushRef {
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
  /** The action that is running, and the last of those that wait for it. */
  pending: { next?: object | null } | null;
  last?: object | null;
  dispatch(action: RouterAction): void;
  action(state: RouterState, action: RouterAction): RouterState | Promise<RouterState>;
}

const isQueue = (value: unknown): value is ActionQueue =>
  typeof (value as ActionQueue | undefined)?.dispatch === 'function' &&
  typeof (value as ActionQueue).action === 'function' &&
  'pending' in (value as ActionQueue);

/** Next passes its queue down as a prop or, in its earlier versions, as a context's value. */
export const findQueue = (probe: TreeProbe | null): ActionQueue | undefined =>
  probe?.findAbove(({ actionQueue, value }) => [actionQueue, value].find(isQueue));

/** Calls the listener with the result of an action, just before Next gets it. */
export function whenDone(result: unknown, listener: (state: RouterState) => void): unknown {
  // Next reports its own errors.
  if (result instanceof Promise) result.then(listener, () => {});
  else listener(result as RouterState);
  return result;
}

/**
 * After an action Next pushes its own URL, unless the browser has that. A write of ours, which may
 * come at any time before Next commits, is no reason for a new entry.
 */
export function dropPushAfterWrite(pushRef: PushRef, hasWritten: () => boolean): void {
  let { pendingPush } = pushRef;
  Reflect.defineProperty(pushRef, 'pendingPush', {
    get: () => pendingPush && !hasWritten(),
    set(value: boolean) {
      pendingPush = value;
    },
  });
}
