import { cached } from '../../runtime/cached.js';
import { addTo, all, whileUsed } from '../../runtime/callbacks.js';
import { loadsOf, type Loads } from '../../store/loads.js';
import type { Observer, Step, Store } from '../../store/store.js';

/** Whether the router's data on screen is behind a store's query. */
export interface DataLag {
  /** Asks about these keys, or about any. */
  concerns(keys: readonly string[] | undefined): boolean;
  subscribe(listener: () => void): () => void;
}

function createLag(store: Store, loads: Loads): DataLag {
  const listeners = new Set<() => void>();
  // Set from the start of a load until its data is on screen, which may be a transition after the
  // load's end.
  let lag: { isEnding?: true } | undefined;
  // The keys that the data has yet to follow. They are unknown for a load from before we watched.
  let keys: Set<string> | undefined;

  function isLagging(): boolean {
    if (loads.isLoading() && (!lag || lag.isEnding)) lag = {};
    for (const key of loads.linkedKeys()) keys?.add(key);
    return !!lag;
  }

  function onStep({ keys: changed, writes, cause }: Step): void {
    writes?.forEach(({ options }, key) => options?.shallow === false && keys?.add(key));
    if (isLagging() && (cause === 'arrival' || cause === 'change'))
      changed.forEach((key) => keys?.add(key));
  }

  const tell = (): void => listeners.forEach((listener) => listener());

  function end(): void {
    lag = undefined;
    // Those that still wait for their debounce will load next.
    keys = new Set(
      [...store.pending].flatMap(([key, { options }]) => (options.shallow ? [] : key)),
    );
    tell();
  }

  function onLoadChange(): void {
    if (!isLagging()) return;
    if (loads.isLoading()) return tell();
    if (lag!.isEnding) return;
    const ending = { isEnding: true } as const;
    lag = ending;
    void Promise.resolve(loads.nextCommit?.()).then(() => isLagging() && lag === ending && end());
  }

  const connect = whileUsed(() => {
    if (!loads.isLoading()) end();
    const stop = all(addTo<Observer>(store.observers, onStep), loads.subscribe(onLoadChange));
    return () => {
      stop();
      [lag, keys] = [undefined, undefined];
    };
  });

  return {
    concerns: (asked) => isLagging() && (!asked || asked.some((key) => keys?.has(key) ?? true)),
    subscribe: (listener) => all(addTo(listeners, listener), connect()),
  };
}

/** Without an adapter, nothing loads. */
export const dataLagOf = /* @__PURE__ */ cached((store: Store): DataLag | null => {
  const loads = loadsOf(store.source);
  return loads ? createLag(store, loads) : null;
});
