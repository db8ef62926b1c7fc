import { createAllowance, type Allowance } from './allowance.js';
import { shared } from './shared.js';

type Method = 'pushState' | 'replaceState';
/** `'leave'` comes before each push, and `'flush'` when the page may go away. */
export type HistoryEvent = 'push' | 'replace' | 'pop' | 'leave' | 'flush';
type Listener = (event: HistoryEvent) => void;

interface HistoryWatcher extends Pick<Allowance, 'delay'> {
  subscribe(listener: Listener): () => void;
}

/** The page's one patch of the History API. */
export const historyWatcher = /* @__PURE__ */ shared('history', (): HistoryWatcher => {
  const { count, delay } = createAllowance();
  const listeners = new Set<Listener>();
  const patches: Partial<Record<Method, History[Method]>> = {};
  let isInsideCall = false;

  const emit = (event: HistoryEvent): void => listeners.forEach((listener) => listener(event));

  function observe(isPush: boolean, call: () => void): void {
    if (isInsideCall) return call();
    if (isPush) emit('leave');
    const before = location.href;
    isInsideCall = true;
    try {
      call();
    } finally {
      isInsideCall = false;
    }
    count(location.href !== before, listeners.size > 0);
    emit(isPush ? 'push' : 'replace');
  }

  // Another library's cleanup can remove our patch, so each new listener checks that it is there.
  function patch(method: Method): void {
    if (history[method] === patches[method]) return;
    history[method] = patches[method] = new Proxy(history[method], {
      apply: (original, _, args: Parameters<History[Method]>) =>
        observe(method === 'pushState', () => original.apply(history, args)),
    });
  }

  // Capturing, to hear of each event before the app's router acts on it.
  const on = (type: string, handler: (event: Event) => unknown): void =>
    window.addEventListener(type, handler, true);
  on('popstate', () => emit('pop'));
  on('pagehide', () => emit('flush'));
  on('visibilitychange', () => emit('flush'));
  // A link to a fragment or to another document pushes an entry without calling `pushState`.
  on('click', ({ target }) => (target as Element).closest?.('a[href]') && emit('flush'));

  return {
    delay,
    subscribe(listener) {
      patch('pushState');
      patch('replaceState');
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
});
