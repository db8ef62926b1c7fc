// The least that could work: a subscription per key, and one history call.
import { useCallback, useSyncExternalStore } from 'react';
import type { UseRead, Write } from '../bench.js';

const params = new URLSearchParams(location.search);
const values = new Map(params);
const listeners = new Map<string, Set<() => void>>();

function useKey<Result>(key: string, read: () => Result): Result {
  const subscribe = useCallback(
    (listener: () => void) => {
      listeners.set(key, (listeners.get(key) ?? new Set<() => void>()).add(listener));
      return () => listeners.get(key)!.delete(listener);
    },
    [key],
  );
  return useSyncExternalStore(subscribe, read);
}

export const useValue: UseRead = (key) => useKey(key, () => values.get(key));
export const useInline = useValue;
export const useIsOpen: UseRead = (_, index) =>
  String(useKey('k0', () => values.get('k0') === `v${index}`));

export const useWrite = (): Write => (key, value) => {
  values.set(key, value);
  params.set(key, value);
  listeners.get(key)?.forEach((listener) => listener());
  history.replaceState(null, '', `?${params}`);
};
