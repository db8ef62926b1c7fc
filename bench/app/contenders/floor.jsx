// The least that could work: a subscription per key, and one history call.
import { useCallback, useSyncExternalStore } from 'react';

const params = new URLSearchParams(location.search);
const values = new Map(params);
const listeners = new Map();
const pushState = history.pushState.bind(history);

function show(key, value) {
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
history.pushState = (...args) => (pushState(...args), readUrl());

export function useValue(key) {
  const subscribe = useCallback(
    (listener) => {
      listeners.set(key, (listeners.get(key) ?? new Set()).add(listener));
      return () => listeners.get(key).delete(listener);
    },
    [key],
  );
  return useSyncExternalStore(subscribe, () => values.get(key));
}

export const useWide = useValue;

const never = () => () => {};
export const useKeys = () => useSyncExternalStore(never, () => values.size);

export const useWrite = () => (key, value, isPush) => {
  show(key, value);
  if (isPush) pushState(null, '', `?${params}`);
  else history.replaceState(null, '', `?${params}`);
};
