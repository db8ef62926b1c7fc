// The hook that apps write for themselves: it re-renders on every change.
import { useSyncExternalStore } from 'react';
import type { UseRead, Write } from '../bench.js';

const listeners = new Set<() => void>();
let params = new URLSearchParams(location.search);

function announce() {
  params = new URLSearchParams(location.search);
  listeners.forEach((listener) => listener());
}
addEventListener('popstate', announce);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const useParams = () => useSyncExternalStore(subscribe, () => params);

export const useValue: UseRead = (key) => useParams().get(key);
export const useKeys = () => useParams().size;

export const useWrite = (): Write => (key, value, isPush) => {
  params.set(key, value);
  history[isPush ? 'pushState' : 'replaceState'](null, '', `?${params}`);
  announce();
};
