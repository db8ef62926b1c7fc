// The hook that apps write for themselves: it re-renders on every change.
import { useSyncExternalStore } from 'react';

const listeners = new Set();
let params = new URLSearchParams(location.search);

function announce() {
  params = new URLSearchParams(location.search);
  listeners.forEach((listener) => listener());
}
addEventListener('popstate', announce);

const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
const useParams = () => useSyncExternalStore(subscribe, () => params);

export const useValue = (key) => useParams().get(key);
export const useKeys = () => useParams().size;

export const useWrite = () => (key, value, isPush) => {
  params.set(key, value);
  history[isPush ? 'pushState' : 'replaceState'](null, '', `?${params}`);
  announce();
};
