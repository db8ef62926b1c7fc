import { useSyncExternalStore } from 'use-sync-external-store/shim';

const subscribeToNothing = () => (): void => {};
const nothing = (): undefined => undefined;

/** A value on the server and while hydrating. If there is one, the component then renders without it. */
export const useWhileHydrating = <Value>(get: () => Value | undefined): Value | undefined =>
  useSyncExternalStore(subscribeToNothing, nothing, get);
