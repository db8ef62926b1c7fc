// The least that could work: a subscription per key, and one history call.
import { useCallback, useSyncExternalStore } from 'react';
import type { Write } from '../bench.js';

const params = new URLSearchParams(location.search);
const values = new Map(params);
const listeners = new Map<string, Set<() => void>>();
const pushState = history.pushState.bind(history);

function show(key: string, value: string): void {
  values.set(key, value);
  params.set(key, value);
  listeners.get(key)?.forEach((listener) => listener());
}

function readUrl() {
  for (const [key, value] of new URLSearchParams(location.search)) {
    if (values.get(key) !== value) show(key, value);
  }
}
addEventListener('popstate', readUrl);
history.pushState = (...args) => {
  pushState(...args);
  readUrl();
};

export function useValue(key: string): string | undefined {
  const subscribe = useCallback(
    (listener: () => void) => {
      listeners.set(key, (listeners.get(key) ?? new Set<() => void>()).add(listener));
      return () => listeners.get(key)!.delete(listener);
    },
    [key],
  );
  return useSyncExternalStore(subscribe, () => values.get(key));
}

export const useWide = useValue;
export const useShared = useValue;
export const useInline = useValue;

const never = () => () => {};
export const useKeys = () => useSyncExternalStore(never, () => values.size);

export const useWrite = (): Write => (key, value, isPush) => {
  show(key, value);
  if (isPush) pushState(null, '', `?${params}`);
  else history.replaceState(null, '', `?${params}`);
};
