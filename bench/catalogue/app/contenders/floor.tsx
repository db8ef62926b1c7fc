// The least that a key can wait on this page: no URL, no router, and rows that follow much later.
import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Contender } from '../contender.js';
import { defaults, type Values } from '../products.js';

const LATE_MS = 400;

const IsLate = createContext(false);
const listeners = new Set<() => void>();
const state = { now: defaults, late: defaults };
let timer: ReturnType<typeof setTimeout> | undefined;

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function update(next: Partial<typeof state>): void {
  Object.assign(state, next);
  listeners.forEach((listener) => listener());
}

function set(values: Partial<Values>): void {
  update({ now: { ...state.now, ...values } });
  clearTimeout(timer);
  timer = setTimeout(() => update({ late: state.now }), LATE_MS);
}

export default {
  createApp: (Page) => <Page />,
  Link: ({ to, children }) => <a href={to}>{children}</a>,
  useSelect(keys, select) {
    const which = useContext(IsLate) ? 'late' : 'now';
    const text = useSyncExternalStore(subscribe, () => JSON.stringify(state[which], [...keys]));
    return select(JSON.parse(text) as Values);
  },
  useSet: () => set,
  rowsAsk: false,
  Deferred: ({ children }) => <IsLate value>{children}</IsLate>,
} satisfies Contender;
